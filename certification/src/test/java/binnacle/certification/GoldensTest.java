package binnacle.certification;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import binnacle.display.Png;
import binnacle.sc.Picture;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GoldensTest {
    private final Picture accepted = Picture.of(2, 1, new int[] {0xFF804020, 0xFF102030});
    private final Picture oneBitOff = Picture.of(2, 1, new int[] {0xFF804020, 0xFF102031});
    private final String updateBefore = System.getProperty(Goldens.UPDATE_PROPERTY, "false");

    @TempDir
    Path folder;

    private Goldens goldens;

    @BeforeEach
    void acceptAPicture() {
        goldens = new Goldens(folder.resolve("goldens"), folder.resolve("failures"));
        System.setProperty(Goldens.UPDATE_PROPERTY, "true");
        goldens.check("dot", accepted);
        System.clearProperty(Goldens.UPDATE_PROPERTY);
    }

    @AfterEach
    void restoreTheProperty() {
        System.setProperty(Goldens.UPDATE_PROPERTY, updateBefore);
    }

    @Test
    void oneWrongBitFailsAndLeavesThreePicturesUntilItIsMended() throws IOException {
        assertThatThrownBy(() -> goldens.check("dot", oneBitOff))
                .isInstanceOf(AssertionError.class)
                .hasMessageContainingAll("1 of 2 pixels", "(1, 0) is #102031, not #102030", "-Dgoldens.update");
        assertThat(evidence("expected")).isEqualTo(accepted.pixels());
        assertThat(evidence("actual")).isEqualTo(oneBitOff.pixels());
        assertThat(evidence("difference")).containsExactly(0xFF201008, 0xFFFF00FF);
        goldens.check("dot", accepted);
        assertThat(folder.resolve("failures")).isEmptyDirectory();
    }

    @Test
    void anotherSizeOrAMissingGoldenFails() {
        assertThatThrownBy(() -> goldens.check("dot", Picture.of(1, 2, accepted.pixels())))
                .hasMessageContaining("the size is 1x2, not 2x1");
        assertThatThrownBy(() -> goldens.check("new", accepted)).hasMessageContaining("there is no");
    }

    // [utest->req~frame-hashes~1]
    @Test
    void aFramesHashIsTheSha256OfItsRgbaBytes() {
        // printf abcdefgh | sha256sum
        assertThat(FrameHash.of(Picture.of(1, 2, new int[] {0x64616263, 0x68656667})))
                .isEqualTo("9c56cc51b374c3ba189210d5b6d4bf57790d351c96c47c02190ecf1e430635ab");
    }

    private int[] evidence(String kind) throws IOException {
        return Png.read(folder.resolve("failures/dot-" + kind + ".png")).pixels();
    }
}
