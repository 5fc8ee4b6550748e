package binnacle.cockpit.panel;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** A panel file's {@code [terrain]} table. */
public record TerrainSettings(
        @Nullable Path folder, @Nullable Path runways) {
    static final TerrainSettings NONE = new TerrainSettings(null, null);

    /** Relative paths count from {@code base}. */
    static TerrainSettings read(Section section, Path base) {
        if (section.options().has("runways")) {
            section.options().require("folder");
        }
        return new TerrainSettings(section.parsed("folder", base::resolve), section.parsed("runways", base::resolve));
    }
}
