package binnacle.instruments.panel;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** The pages of the built-in panels. All but the flight display leave the foot of the screen to the annunciations. */
final class BuiltInPages {
    private static final double FOOT = 0.94;

    private BuiltInPages() {}

    static Page named(String name) {
        return switch (name) {
            case "pfd", "svs" -> new Page(name, List.of(new Placement(name, 0, 0, 1, 1, Map.of())), List.of());
            case "hsi", "engine", "traffic", "terrain" ->
                new Page(name, List.of(new Placement(name, 0, 0, 1, FOOT, Map.of())), List.of());
            case "six-pack" ->
                new Page(
                        name,
                        grid(3, "airspeed", "attitude", "altimeter", "turn-coordinator", "heading", "vertical-speed"),
                        grid(2, "airspeed", "attitude", "altimeter", "heading", "vertical-speed", "turn-coordinator"));
            case "drone" -> new Page(name, drone(0.76, 1, 1), drone(1, 0.7, 3));
            default ->
                throw new IllegalArgumentException("no built-in panel is called \"" + name + "\"; there are "
                        + String.join(", ", PanelLayout.BUILT_IN_NAMES));
        };
    }

    private static List<Placement> grid(int columns, String... kinds) {
        List<Placement> placements = new ArrayList<>();
        for (String kind : kinds) {
            placements.add(cell(kind, Map.of(), placements.size(), columns, kinds.length / columns, 0, 0));
        }
        return placements;
    }

    /** A flight display of this size, and the drone's systems in what it leaves of the screen. */
    private static List<Placement> drone(double width, double height, int columns) {
        List<Placement> placements = new ArrayList<>();
        Map<String, Object> display =
                Map.of("speed", "ground-speed-kt", "altitude", "height-above-home-ft", "close-range", true);
        placements.add(new Placement("pfd", 0, 0, width, height, display));
        String[] kinds = {"lamp", "bar", "bar", "readout", "readout", "readout"};
        List<Map<String, Object>> options = List.of(
                Map.of("value", "armed", "off-label", "DISARMED"),
                Map.of("value", "battery-percent", "label", "BATT"),
                Map.of("value", "throttle-percent", "label", "THR"),
                Map.of("value", "battery-volts"),
                Map.of("value", "battery-amps"),
                Map.of("value", "satellites"));
        for (int i = 0; i < kinds.length; i++) {
            placements.add(cell(kinds[i], options.get(i), i, columns, kinds.length / columns, width % 1, height % 1));
        }
        return placements;
    }

    /** One cell of a grid that fills the screen to the right of and below a corner. */
    private static Placement cell(
            String kind, Map<String, Object> options, int index, int columns, int rows, double left, double top) {
        double width = (1 - left) / columns;
        double height = (FOOT - top) / rows;
        int row = index / columns;
        return new Placement(kind, left + (index % columns) * width, top + row * height, width, height, options);
    }
}
