package binnacle.tests.fuzz;

import static binnacle.flightdata.testing.Wire.*;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;

import binnacle.cockpit.cli.Refusal;
import binnacle.cockpit.controls.SettingsKeeper;
import binnacle.cockpit.panel.CaseList;
import binnacle.cockpit.panel.PanelFile;
import binnacle.cockpit.panel.PanelText;
import binnacle.flightdata.FlightState;
import binnacle.flightdata.feed.Feed;
import binnacle.flightdata.feed.Source;
import binnacle.instruments.PilotSettings;
import binnacle.instruments.panel.Catalog;
import binnacle.instruments.panel.PanelLayout;
import binnacle.tests.Checkout;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/**
 * Panel files, saved settings and the case lists of {@code verify}. A panel that is accepted must also draw; its sources
 * and devices are never opened. An input is the kind of file, and the file.
 */
record PanelFuzz(Path folder) implements FuzzTarget {
    private static final byte SETTINGS_FILE = 0;
    private static final byte PANEL_FILE = 1;
    private static final byte CASE_LIST = 2;
    private static final String SETTINGS = """
            binnacle-settings = 1
            baro-inhg = 29.92
            heading-bug-deg = 90.0
            altitude-bug-ft = 4500.0
            airspeed-bug-kt = 100.0
            course-deg = 10.0
            traffic-range-nm = 6.0
            brightness = 0.5
            page = 1.0
            night = 1.0
            """;
    private static final Pattern EXAMPLE = Pattern.compile("(?s)```toml\n(.*?)```");

    @Override
    public List<byte[]> seeds() throws IOException {
        List<byte[]> seeds = new ArrayList<>();
        seeds.add(join(new byte[] {SETTINGS_FILE}, ascii(SETTINGS)));
        seeds.add(join(new byte[] {CASE_LIST}, example("docs/verify.md").getBytes(UTF_8)));
        String example = example("docs/panel-file.md");
        seeds.add(join(new byte[] {PANEL_FILE}, example.getBytes(UTF_8)));
        seeds.add(join(new byte[] {PANEL_FILE}, "[display]\r\nfps = 30\r\n".getBytes(UTF_16)));
        for (String part : example.split("\n\n", -1)) {
            seeds.add(join(new byte[] {PANEL_FILE}, part.getBytes(UTF_8)));
        }
        for (String kind : Catalog.KINDS) {
            String page = "[[page]]\n[[page.instrument]]\nkind = \"" + kind + "\"\nwidth = 0.5\n";
            seeds.add(join(new byte[] {PANEL_FILE}, ascii(page)));
            seeds.add(join(new byte[] {PANEL_FILE}, ascii(page + "value = \"engine-rpm\"\n")));
        }
        return seeds;
    }

    @Override
    public void test(byte[] input) throws IOException {
        Choices choices = new Choices(input);
        int kind = choices.below(3);
        Path file = Inputs.write(folder.resolve("input.toml"), choices.rest());
        try {
            if (kind == SETTINGS_FILE) {
                try (SettingsKeeper keeper = new SettingsKeeper(file, warning -> {})) {
                    Easel.check(PanelLayout.builtIn("pfd"), keeper.settings(), cruise());
                }
            } else if (kind == PANEL_FILE) {
                PanelLayout layout = PanelFile.parse(file, PanelText.read(file)).layout();
                Easel.check(
                        layout,
                        new PilotSettings()
                                .setPage(input.length % layout.pages().size()),
                        cruise());
            } else {
                CaseList.read(file);
            }
        } catch (IOException | Refusal refusal) {
            // The documented ways to fail.
        }
    }

    private static String example(String page) throws IOException {
        return EXAMPLE.matcher(Files.readString(Checkout.path(page)))
                .results()
                .findFirst()
                .orElseThrow()
                .group(1)
                .replaceAll(" +#.*", "");
    }

    private static FlightState cruise() throws IOException {
        FlightState state = new FlightState();
        try (Feed demo = Feed.open(List.of(Source.demo()), null)) {
            demo.sample(0, state);
        }
        return state;
    }
}
