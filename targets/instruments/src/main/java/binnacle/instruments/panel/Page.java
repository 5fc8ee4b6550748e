package binnacle.instruments.panel;

import java.util.List;

/**
 * One screenful of instruments; later ones are drawn on top. The portrait list serves a screen that is taller than
 * wide, unless it is empty.
 */
public record Page(String name, List<Placement> landscape, List<Placement> portrait) {
    public Page {
        landscape = List.copyOf(landscape);
        portrait = List.copyOf(portrait);
    }

    /** The page of one of {@link PanelLayout#BUILT_IN_NAMES}. */
    public static Page builtIn(String name) {
        return BuiltInPages.named(name);
    }
}
