package binnacle.instruments.panel;

import java.util.Map;

/** An instrument of a {@link Catalog} kind, its place in fractions of the screen from the top left, and its options. */
public record Placement(String kind, double x, double y, double width, double height, Map<String, Object> options) {
    public Placement {
        options = Map.copyOf(options);
    }
}
