package binnacle.tests.fuzz;

import static binnacle.flightdata.decode.Format.*;

import binnacle.sc.GlConfig;
import binnacle.tests.scenes.Frames;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** All that is fuzzed, by name. */
final class Targets {
    private Targets() {}

    /** They write their inputs to files in the folder. */
    static Map<String, FuzzTarget> in(Path folder) {
        GlConfig plain = Frames.plain(80, 24).textureBytes(1 << 17);
        Map<String, FuzzTarget> targets = new LinkedHashMap<>();
        targets.put("gdl90", new FlightFuzz(folder, List.of(GDL90)));
        targets.put("mavlink", new FlightFuzz(folder, List.of(MAVLINK, MAVLINK_TLOG)));
        targets.put("efis", new FlightFuzz(folder, List.of(GARMIN, DYNON_D100, DYNON_SKYVIEW)));
        targets.put("nmea-and-simulators", new FlightFuzz(folder, List.of(NMEA, XPLANE, FLIGHTGEAR, FIX_GATEWAY)));
        targets.put("log", new LogFuzz(folder));
        targets.put("terrain", new TerrainFuzz(folder));
        targets.put("runways", new RunwayFuzz(folder));
        targets.put("obj", new ObjFuzz(folder));
        targets.put("png", new PngFuzz(folder));
        targets.put("panel-settings-verify", new PanelFuzz(folder));
        targets.put("font-and-instruments", new ScreenFuzz());
        targets.put("trace", new TraceFuzz(folder));
        targets.put("gl", new GlFuzz(plain, plain.primitives(64).reuseTiles(true)));
        GlConfig smooth = plain.samples(16).retainedTriangles(512);
        targets.put("gl-16-samples", new GlFuzz(smooth, smooth.primitives(64).reuseTiles(true)));
        return targets;
    }
}
