package binnacle.tests.fuzz;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Puts an input where a reader can open it. */
final class Inputs {
    private Inputs() {}

    /** Overwriting would make ext4 flush the file, which takes longer than reading it. */
    static Path write(Path file, byte[] bytes) throws IOException {
        Files.deleteIfExists(file);
        return Files.write(file, bytes);
    }
}
