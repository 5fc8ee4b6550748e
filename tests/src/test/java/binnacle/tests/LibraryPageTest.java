package binnacle.tests;

import static org.assertj.core.api.Assertions.assertThat;

import binnacle.display.Png;
import binnacle.sc.Picture;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LibraryPageTest {
    @Test
    void theFirstProgramDrawsATriangle(@TempDir Path folder) throws Exception {
        String page = Files.readString(Checkout.path("docs/library.md"));
        String program = page.split("```(java)?\n", -1)[1];
        assertThat(program.lines()).hasSizeLessThanOrEqualTo(15);
        Files.writeString(folder.resolve("Triangle.java"), program);

        ChildJvm.run(folder, List.of("Triangle.java"));

        Picture picture = Png.read(folder.resolve("triangle.png"));
        assertThat(picture.pixel(160, 120)).isEqualTo(0xFFFF9900);
        assertThat(picture.pixel(40, 40)).isEqualTo(0xFF000000);
    }
}
