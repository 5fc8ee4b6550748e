package binnacle.certification;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DataTableTest {
    @TempDir
    Path folder;

    @Test
    void bytesReadAlikeHoweverTheyAreWrittenAndSpaced() throws IOException {
        SplittableRandom random = new SplittableRandom(1);
        byte[] bytes = new byte[30_000];
        random.nextBytes(bytes);
        StringBuilder line = new StringBuilder("a u8");
        for (byte each : bytes) {
            int value = each & 0xFF;
            List<String> forms =
                    List.of(" " + value, " " + each, "\t" + value, "  0" + value, " 0x" + Integer.toHexString(value));
            line.append(forms.get(random.nextBoolean() ? 0 : random.nextInt(forms.size())));
        }
        assertThat(read(folder, line + "# 1 2 3 4")).isEqualTo(bytes);
        assertThatThrownBy(() -> read(folder, "a u8 1 256 3 4 5")).hasMessageContaining("'256' is outside");
    }

    @Test
    void aLinkToAFolderOrAChainOfLinksLeadsNoFurtherThanTheTracesFolder() throws IOException {
        Path home = Files.createDirectory(folder.resolve("home"));
        Path sibling = Files.createDirectory(folder.resolve("home2"));
        Files.write(sibling.resolve("other.bin"), new byte[] {1});
        Files.write(home.resolve("own.bin"), new byte[] {2});
        Files.createSymbolicLink(home.resolve("out"), Path.of("../home2"));
        Files.createSymbolicLink(home.resolve("chain"), Path.of("out/other.bin"));
        Files.createSymbolicLink(home.resolve("inside"), Path.of("own.bin"));
        for (String path : List.of("out/other.bin", "chain", "../home2/other.bin", "inside/../../home2/other.bin")) {
            assertThatThrownBy(() -> read(home, "a u8 file " + path))
                    .hasMessageContaining("outside the trace's folder");
        }
        assertThat(read(Files.createSymbolicLink(folder.resolve("alias"), home), "a u8 file inside"))
                .containsExactly(2);
    }

    private static byte[] read(Path home, String line) throws IOException {
        Path trace = home.resolve("a.trace");
        DataTable data = new DataTable(new Words(trace, new ByteArrayInputStream(line.getBytes(UTF_8))), trace);
        data.define();
        return (byte[]) data.resolve("@a", DataType.U8);
    }
}
