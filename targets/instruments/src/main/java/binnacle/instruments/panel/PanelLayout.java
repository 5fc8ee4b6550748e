package binnacle.instruments.panel;

import binnacle.instruments.Aircraft;
import binnacle.instruments.Options;
import binnacle.instruments.Units;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** What a panel shows: at least one page, for an aircraft, in certain units. */
public record PanelLayout(List<Page> pages, Aircraft aircraft, Units units) {
    public static final List<String> BUILT_IN_NAMES =
            List.of("pfd", "six-pack", "hsi", "engine", "traffic", "drone", "svs", "terrain");

    public PanelLayout {
        if (pages.isEmpty()) {
            throw new IllegalArgumentException("A panel needs a page");
        }
        pages = List.copyOf(pages);
    }

    /** One of {@link #BUILT_IN_NAMES}, for an unknown aircraft. */
    public static PanelLayout builtIn(String name) {
        Units units = name.equals("drone")
                ? Units.from(new Options(Map.of("speed", "mps", "altitude", "m", "distance", "km", "baro", "hpa")))
                : Units.DEFAULT;
        return new PanelLayout(List.of(Page.builtIn(name)), Aircraft.UNKNOWN, units);
    }

    /** Whether any page shows terrain. It then needs {@link Scenery}, and a context that is not strict. */
    public boolean showsTerrain() {
        return pages.stream()
                .flatMap(page -> Stream.concat(page.landscape().stream(), page.portrait().stream()))
                .anyMatch(placement -> Catalog.showsTerrain(placement.kind()));
    }

    public PanelLayout withAircraft(Aircraft other) {
        return new PanelLayout(pages, other, units);
    }

    public PanelLayout withUnits(Units other) {
        return new PanelLayout(pages, aircraft, other);
    }
}
