package binnacle.cockpit.panel;

import binnacle.cockpit.cli.Spelling;
import binnacle.cockpit.controls.Wiring;
import binnacle.flightdata.feed.Source;
import binnacle.instruments.Aircraft;
import binnacle.instruments.Units;
import binnacle.instruments.panel.Page;
import binnacle.instruments.panel.PanelLayout;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * All that a panel file says, or what stands in for it with a built-in panel.
 *
 * @param file null for a built-in panel
 * @param sources the most trusted first
 * @param log where live input is recorded, if anywhere
 */
public record PanelFile(
        @Nullable Path file,
        String text,
        PanelLayout layout,
        List<Source> sources,
        @Nullable Path log,
        DisplaySettings display,
        TerrainSettings terrain,
        Wiring wiring) {
    /** The panel that is shown when none is named. */
    public static final String DEFAULT = "pfd";

    /** Loads a built-in panel, several of them with commas between as the pages of one, or else a file. */
    public static PanelFile load(String nameOrFile) throws IOException {
        List<Page> pages = new ArrayList<>();
        Units units = Units.DEFAULT;
        for (String word : nameOrFile.split(",", -1)) {
            Optional<String> name = Spelling.find(word, PanelLayout.BUILT_IN_NAMES);
            if (name.isEmpty()) {
                return loadFile(Path.of(nameOrFile), word);
            }
            PanelLayout builtIn = PanelLayout.builtIn(name.get());
            units = pages.isEmpty() ? builtIn.units() : units;
            pages.addAll(builtIn.pages());
        }
        PanelLayout layout = new PanelLayout(pages, Aircraft.UNKNOWN, units);
        return new PanelFile(
                null, "", layout, List.of(), null, DisplaySettings.USUAL, TerrainSettings.NONE, Wiring.USUAL);
    }

    /**
     * Reads a file's text.
     *
     * @throws PanelMistakes if anything in it is wrong
     */
    public static PanelFile parse(Path file, String text) throws PanelMistakes {
        return PanelReader.read(file, text);
    }

    /** The layout for the demo flight, which has its own V-speeds and limits unless the file gives any. */
    public PanelLayout demoLayout() {
        return layout.aircraft().equals(Aircraft.UNKNOWN) ? layout.withAircraft(Aircraft.demo()) : layout;
    }

    private static PanelFile loadFile(Path file, String unknownWord) throws IOException {
        if (!Files.exists(file) && !unknownWord.contains(".") && !unknownWord.contains("/")) {
            throw new IOException("\"" + unknownWord + "\" is neither a file nor a built-in panel"
                    + Spelling.advice(unknownWord, PanelLayout.BUILT_IN_NAMES));
        }
        return parse(file, PanelText.read(file));
    }
}
