package binnacle.flightdata.testing;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;

/** Real recordings, which are not ours to ship. BINNACLE_RECORDINGS names the recordings folder. */
public final class Recordings {
    private Recordings() {}

    /** Skips the test if the recording is not there. */
    public static Path named(String name) {
        String folder = System.getenv("BINNACLE_RECORDINGS");
        Path root = folder != null ? Path.of(folder) : Path.of(System.getProperty("binnacle.root"), "../shared/data");
        assumeTrue(Files.exists(root.resolve(name)), "the recordings folder does not have " + name);
        return root.resolve(name);
    }
}
