package binnacle.tests.fuzz;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import binnacle.flightdata.terrain.Runway;
import binnacle.flightdata.terrain.RunwayFile;
import binnacle.flightdata.terrain.Runways;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** Tables of runways. Each runway that is read must lie on the earth, and have a width. */
record RunwayFuzz(Path folder) implements FuzzTarget {
    private static final String TABLE = """
            "airport_ident",width_ft,closed,le_ident,le_latitude_deg,le_longitude_deg,le_elevation_ft,\
            he_ident,he_latitude_deg,he_longitude_deg,he_elevation_ft
            "ZZAA",98,0,9,45.0,7.0,1200,"27",45.0,7.02,1.21e3
            ZZAB,,false,18L,-10.01,179.999,,36R,"-10,02",-179.999,
            ZZAC,50,1,H1,,,,,,,
            """;

    @Override
    public List<byte[]> seeds() {
        return List.of(
                TABLE.getBytes(UTF_8),
                TABLE.replace(',', ';').getBytes(UTF_16),
                TABLE.replace(',', '\t').getBytes(UTF_16LE));
    }

    @Override
    public void test(byte[] input) throws IOException {
        Path file = Inputs.write(folder.resolve("runways.csv"), input);
        Runways runways;
        try {
            runways = RunwayFile.read(file, warning -> {});
        } catch (IOException refusal) {
            return;
        }
        for (int i = runways.countSouthOf(Double.POSITIVE_INFINITY) - 1; i >= 0; i--) {
            Runway runway = runways.get(i);
            if (!(runway.widthMetres() > 0 && isOnEarth(runway.first()) && isOnEarth(runway.second()))) {
                throw new AssertionError(runway);
            }
        }
    }

    private static boolean isOnEarth(Runway.End end) {
        return Math.abs(end.latitudeDeg()) <= 90 && Math.abs(end.longitudeDeg()) <= 180;
    }
}
