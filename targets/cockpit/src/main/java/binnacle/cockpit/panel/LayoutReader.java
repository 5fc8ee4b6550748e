package binnacle.cockpit.panel;

import binnacle.cockpit.cli.Spelling;
import binnacle.flightdata.Quantity;
import binnacle.instruments.Aircraft;
import binnacle.instruments.Limits;
import binnacle.instruments.Options;
import binnacle.instruments.Units;
import binnacle.instruments.panel.Catalog;
import binnacle.instruments.panel.Page;
import binnacle.instruments.panel.PanelLayout;
import binnacle.instruments.panel.Placement;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Reads what a panel file shows: its pages, aircraft, limits and units. */
final class LayoutReader {
    private static final int PAGES_MAX = 32;
    private static final int INSTRUMENTS_MAX = 64;
    private static final double SIDE_MIN = 0.01;
    /** Lets 0.667 and 0.334 add up to one screen. */
    private static final double EDGE_MAX = 1.005;

    private static final List<String> PLACEMENT_KEYS = List.of("kind", "x", "y", "width", "height");

    private LayoutReader() {}

    static PanelLayout read(Section top) {
        List<Page> pages = new ArrayList<>();
        Units usualUnits = Units.DEFAULT;
        for (Section page : top.tables("page", PAGES_MAX)) {
            String builtIn = page.parsed("panel", Section.oneOf(PanelLayout.BUILT_IN_NAMES));
            if (pages.isEmpty() && builtIn != null) {
                usualUnits = PanelLayout.builtIn(builtIn).units();
            }
            pages.add(page(page, builtIn == null ? new Page("", List.of(), List.of()) : Page.builtIn(builtIn)));
        }
        if (pages.isEmpty()) {
            pages.add(Page.builtIn(PanelFile.DEFAULT));
        }
        Section units = top.table("units");
        return new PanelLayout(
                pages, aircraft(top), units.values().isEmpty() ? usualUnits : Units.from(units.options()));
    }

    private static Aircraft aircraft(Section top) {
        Aircraft aircraft = Aircraft.from(top.table("aircraft").options());
        Section limits = top.table("limits");
        for (Quantity quantity : Quantity.values()) {
            String name = Options.nameOf(quantity);
            if (limits.options().has(name)) {
                aircraft = aircraft.withLimits(
                        Limits.from(quantity, limits.table(name).options()));
            }
        }
        return aircraft;
    }

    /** A page's own instruments go on top of the built-in panel that it names, if it names one. */
    private static Page page(Section section, Page base) {
        List<Placement> landscape = placements(section, "instrument");
        List<Placement> portrait = placements(section, "portrait");
        if (!section.options().has("panel") && !section.options().has("instrument")) {
            section.options().reject("panel", "is missing: name a built-in panel, or add a [[page.instrument]]");
        }
        return new Page(
                section.options().text("name", base.name()),
                joined(base.landscape(), landscape),
                joined(
                        base.portrait().isEmpty() ? base.landscape() : base.portrait(),
                        portrait.isEmpty() ? landscape : portrait));
    }

    private static List<Placement> placements(Section page, String key) {
        List<Placement> placements = new ArrayList<>();
        for (Section section : page.tables(key, INSTRUMENTS_MAX)) {
            Options options = section.options();
            options.require("kind");
            double x = options.number("x", 0, 0, 1 - SIDE_MIN);
            double y = options.number("y", 0, 0, 1 - SIDE_MIN);
            double width = side(options, "width", "x", x);
            double height = side(options, "height", "y", y);
            String kind = section.parsed("kind", text -> triedKind(text, options));
            if (kind == null) {
                section.excuseOtherKeys();
                continue;
            }
            Map<String, Object> own = new HashMap<>(section.values());
            own.keySet().removeIf(name -> PLACEMENT_KEYS.contains(Spelling.plain(name)));
            placements.add(new Placement(kind, x, y, width, height, own));
        }
        return placements;
    }

    private static double side(Options options, String key, String startKey, double start) {
        double side = options.number(key, 1 - start, SIDE_MIN, 1);
        if (start + side > EDGE_MAX) {
            options.reject(key, "runs off the screen: " + startKey + " + " + key + " must be at most 1");
        }
        return side;
    }

    /** Making the instrument once is what checks its options. */
    private static String triedKind(String text, Options options) throws IOException {
        String kind =
                text.contains(".") ? text.strip() : Section.oneOf(Catalog.KINDS).parse(text);
        Catalog.create(kind, options);
        return kind;
    }

    private static List<Placement> joined(List<Placement> below, List<Placement> above) {
        List<Placement> all = new ArrayList<>(below);
        all.addAll(above);
        return all;
    }
}
