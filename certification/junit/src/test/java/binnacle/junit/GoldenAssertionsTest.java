package binnacle.junit;

import static binnacle.junit.GoldenAssertions.assertMatchesGolden;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertThrows;

import binnacle.display.Png;
import binnacle.sc.Picture;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.opentest4j.AssertionFailedError;
import org.opentest4j.FileInfo;

// [utest->req~junit-assertion~1]
@DisabledIfSystemProperty(named = "goldens.update", matches = "true")
class GoldenAssertionsTest {
    private final Picture accepted = Picture.of(2, 1, new int[] {0xFF804020, 0xFF102030});

    @TempDir
    Path folder;

    @Test
    void anyOneWrongBitFailsWithBothFiles() throws IOException {
        Path golden = folder.resolve("dot.png");
        Png.write(accepted, golden);
        for (int bit = 0; bit < 24; bit++) {
            Picture wrong = accepted.copy();
            wrong.pixels()[1] ^= 1 << bit;

            AssertionFailedError failure =
                    assertThrows(AssertionFailedError.class, () -> assertMatchesGolden(golden, wrong));

            assertThat(failure).hasMessageContaining("1 of 2 pixels differ; (1, 0)");
            assertThat(((FileInfo) failure.getExpected().getValue()).getContents())
                    .isEqualTo(Png.encode(accepted));
            assertThat(((FileInfo) failure.getActual().getValue()).getContents())
                    .isEqualTo(Png.encode(wrong));
            assertThat(folder.resolve("failures/dot-difference.png")).exists();
        }
        assertMatchesGolden(golden, accepted);
        assertThat(folder.resolve("failures")).isEmptyDirectory();
    }

    @Test
    void aMissingGoldenFailsAndIsNotMade() {
        assertThatThrownBy(() -> assertMatchesGolden(folder.resolve("new.png"), accepted, folder.resolve("out")))
                .isInstanceOf(AssertionFailedError.class)
                .hasMessageContainingAll("there is no", "-Dgoldens.update");
        assertThat(folder.resolve("new.png")).doesNotExist();
        assertThat(folder.resolve("out/new-actual.png")).exists();
        assertThatThrownBy(() -> assertMatchesGolden(folder.resolve("a.jpg"), accepted))
                .hasMessageContaining("must end in .png");
    }
}
