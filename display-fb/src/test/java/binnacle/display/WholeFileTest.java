package binnacle.display;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

// [utest->req~refusals~1]
class WholeFileTest {
    @TempDir
    Path folder;

    @Test
    void contentThatFailsLeavesTheOldFileAndItsOwnMessage() throws IOException {
        Path file = Files.writeString(folder.resolve("a"), "old");
        assertThatThrownBy(() -> WholeFile.write(file, out -> {
                    out.write(new byte[100_000]);
                    throw new IOException("log.txt: cut short");
                }))
                .hasMessage("log.txt: cut short");
        assertThat(file).hasContent("old");
        assertThat(folder.toFile().list()).containsExactly("a");
    }

    @Test
    void aDurableFileReplacesTheOldOne() throws IOException {
        Path file = Files.writeString(folder.resolve("a"), "old");
        WholeFile.writeDurably(file, out -> out.write('n'));
        assertThat(file).hasContent("n");
        assertThat(folder.toFile().list()).containsExactly("a");
    }
}
