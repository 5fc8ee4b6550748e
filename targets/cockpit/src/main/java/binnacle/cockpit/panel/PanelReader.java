package binnacle.cockpit.panel;

import binnacle.cockpit.panel.PanelMistakes.Mistake;
import binnacle.flightdata.feed.Feed;
import binnacle.flightdata.feed.Source;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.tomlj.Toml;
import org.tomlj.TomlParseError;
import org.tomlj.TomlParseOptions;
import org.tomlj.TomlParseResult;

/** Reads a panel file's top level, and its sources. */
// [impl->req~panel-mistakes~1]
final class PanelReader {
    private static final int VERSION = 1;
    private static final int NESTING_MAX = 16;

    private PanelReader() {}

    static PanelFile read(Path file, String text) throws PanelMistakes {
        TomlParseResult toml = Toml.parse(text, TomlParseOptions.sourceless().withMaxNestingDepth(NESTING_MAX));
        List<Mistake> mistakes = new ArrayList<>();
        for (TomlParseError error : toml.errors()) {
            mistakes.add(new Mistake(error.position().line(), "this is not TOML: " + error.getMessage()));
        }
        Section top = new Section(toml, "", 1);
        if (top.options().wholeNumber("version", VERSION, 1, Integer.MAX_VALUE) > VERSION) {
            top.options().reject("version", "is too new: this Binnacle reads version " + VERSION);
            top.excuseOtherKeys();
            throw new PanelMistakes(file, top.mistakes());
        }
        Path folder = Objects.requireNonNullElse(file.getParent(), Path.of(""));
        PanelFile panel = new PanelFile(
                file,
                text,
                LayoutReader.read(top),
                sources(top, folder),
                top.table("log").parsed("file", Path::of),
                DisplaySettings.read(top.table("display")),
                TerrainSettings.read(top.table("terrain"), folder),
                new WiringReader().read(top));
        mistakes.addAll(top.mistakes());
        if (!mistakes.isEmpty()) {
            throw new PanelMistakes(file, mistakes);
        }
        return panel;
    }

    private static List<Source> sources(Section top, Path folder) {
        List<Source> sources = new ArrayList<>();
        for (Section section : top.tables("source", Feed.SOURCES_MAX)) {
            section.options().require("address");
            Source source = section.parsed("address", Source::parse);
            for (String option : Source.OPTIONS) {
                Source before = source;
                if (section.options().has(option) && before != null) {
                    source = Objects.requireNonNullElse(
                            section.parsed(option, value -> before.with(option, value)), before);
                }
            }
            if (source != null) {
                sources.add(source.relativeTo(folder));
            }
        }
        return sources;
    }
}
