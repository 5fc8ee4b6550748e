package binnacle.sc;

import static binnacle.sc.GL.*;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;

class PictureTest {
    @Test
    void aPictureWrapsItsPixelsAndACopyIsItsOwn() {
        int[] pixels = {1, 2, 3, 4, 5, 6};
        Picture picture = Picture.of(3, 2, pixels);
        Picture copy = picture.copy();
        pixels[3] = 9;
        assertThat(new int[] {picture.pixel(0, 1), copy.pixel(0, 1)}).containsExactly(9, 4);
        assertThat(copy.cellChanged(0, 0)).isTrue();
        assertThatThrownBy(() -> picture.pixel(3, 0)).isInstanceOf(IndexOutOfBoundsException.class);
    }

    @Test
    void sizesOutOfRangeAreRefusedByName() {
        assertThatThrownBy(() -> Picture.of(2, 2, new int[3])).hasMessage("3 pixels do not make 2x2");
        assertThatThrownBy(() -> Picture.of(0, 2, new int[0])).isInstanceOf(IllegalArgumentException.class);
        assertThatThrownBy(() -> Picture.of(2, 0, new int[0])).isInstanceOf(IllegalArgumentException.class);
        assertThatThrownBy(() -> GlConfig.of(0, 1)).hasMessage("the width must be from 1 to 8192, not 0");
        assertThatThrownBy(() -> GlConfig.of(1, 8193)).hasMessage("the height must be from 1 to 8192, not 8193");
    }
}
