package binnacle.cockpit.fly;

import binnacle.cockpit.cli.ClassPathOption;
import binnacle.cockpit.cli.Errors;
import binnacle.cockpit.cli.Refusal;
import binnacle.cockpit.cli.RenderOptions;
import binnacle.cockpit.panel.DisplaySettings;
import binnacle.cockpit.panel.PanelFile;
import binnacle.display.Display;
import binnacle.flightdata.feed.Source;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code binnacle fly}. */
// picocli fills the fields.
@SuppressWarnings("NullAway.Init")
@Command(
        description = "Show a flight: live, recorded, or the built-in demo.",
        sortOptions = false,
        abbreviateSynopsis = true,
        footer = {
            "%nKeys: PgUp PgDn page; B H A S C R choose baro, heading, altitude, speed, course or range;",
            "Up Down adjust it; Backspace resets it; + - brightness; N night; Enter acknowledges;",
            "Space pauses; Left Right skip; [ ] speed; Home restarts; Q closes the window."
        })
public final class FlyCommand implements Callable<Integer> {
    private interface PlanUser {
        void use(Plan plan) throws IOException;
    }

    @Spec
    private CommandSpec spec;

    @Parameters(
            paramLabel = "SOURCE",
            description = "A recording, - (standard input), udp:PORT, tcp:HOST:PORT, serial:DEVICE:BAUD, xplane:HOST"
                    + " or demo, with its options after commas. Of several, the first is trusted most."
                    + " Default: the panel file's sources, or else the demo.")
    private List<String> addresses = new ArrayList<>();

    @Option(
            names = "--panel",
            paramLabel = "NAME|FILE",
            description = "A panel file, or pfd (the default), svs, six-pack, hsi, engine, traffic, terrain or drone."
                    + " Names with commas between make pages.")
    private String panelName = PanelFile.DEFAULT;

    @Option(names = "--format", paramLabel = "NAME", description = "The sources' format, if it is not to be detected.")
    private @Nullable String format;

    @Option(names = "--log", paramLabel = "FILE", description = "Record live input, so that it can be replayed.")
    private @Nullable Path log;

    @Mixin
    private TerrainOptions terrain;

    @Mixin
    private TimeOptions time;

    @Mixin
    private SaveOptions save;

    @Mixin
    private ScreenOptions screen;

    @Mixin
    private RenderOptions render;

    @Mixin
    private ClassPathOption classPath;

    @Override
    public Integer call() throws IOException {
        PrintWriter err = spec.commandLine().getErr();
        try (StopSignal stop = new StopSignal()) {
            withPlan(line -> Errors.report(err, line), plan -> {
                if (save.isAsked()) {
                    new Export(plan).save(save, err);
                } else {
                    show(plan, stop);
                }
            });
        }
        return 0;
    }

    /** Opens the flight that the options describe, for single frames in memory. Warnings go to {@code report}. */
    public void stills(Consumer<String> report, Stills.User user) throws IOException {
        withPlan(report, plan -> user.use(new Stills(plan)));
    }

    private void withPlan(Consumer<String> report, PlanUser user) throws IOException {
        time.check();
        save.check(screen);
        render.check();
        classPath.install();
        PanelFile panel = PanelFile.load(panelName);
        DisplaySettings settings = screen.applyTo(panel.display());
        // The panel file's log is for its own sources, not for a replay that borrows its pages.
        Path logFile = log == null && fliesOwnSources(panel) ? panel.log() : log;
        List<Source> sources = sources(panel);
        terrain.checkFor(panel, sources);
        try (Flight flight = Flight.open(sources, logFile, terrain, report)) {
            time.checkFor(flight);
            flight.prepareFor(panel);
            user.use(new Plan(flight, panel, settings, time, screen, render, report));
        }
    }

    private void show(Plan plan, StopSignal stop) throws IOException {
        try (Display display = Displays.open(plan)) {
            if (display != null) {
                stop.listen();
                Session.run(plan, display, stop);
            } else {
                Path file = new Export(plan).saveGlimpse();
                spec.commandLine().getOut().println("There is no display, so here is a picture: " + file);
            }
        }
    }

    private boolean fliesOwnSources(PanelFile panel) {
        return addresses.isEmpty() && !terrain.namesStart() && !panel.sources().isEmpty();
    }

    private List<Source> sources(PanelFile panel) throws IOException {
        List<Source> sources = new ArrayList<>();
        for (String address : addresses) {
            sources.add(terrain.withStart(Source.parse(address)));
        }
        if (fliesOwnSources(panel)) {
            sources.addAll(panel.sources());
        }
        if (format != null && sources.isEmpty()) {
            throw new Refusal("--format " + format + ": there is no source for it");
        }
        for (int i = 0; format != null && i < sources.size(); i++) {
            sources.set(i, sources.get(i).with("format", format));
        }
        return sources.isEmpty() ? List.of(terrain.demo()) : sources;
    }
}
