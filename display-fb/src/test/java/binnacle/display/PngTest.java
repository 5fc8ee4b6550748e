package binnacle.display;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import binnacle.sc.Picture;
import com.sun.management.ThreadMXBean;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import java.util.zip.CRC32;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PngTest {
    private static final int WIDTH = 37;
    private static final int HEIGHT = 21;

    private final int[] noise = new Random(1).ints(WIDTH * HEIGHT).toArray();
    private final Picture picture = Picture.of(WIDTH, HEIGHT, noise);

    @TempDir
    Path folder;

    @Test
    void anotherDecoderSeesTheColoursWithoutAlpha() throws IOException {
        Path file = folder.resolve("a.png");
        Png.write(picture, file);
        assertThat(pixelsOf(ImageIO.read(file.toFile()))).isEqualTo(opaque(noise));
        assertThat(Png.read(file).pixels()).isEqualTo(opaque(noise));
    }

    @ParameterizedTest
    @ValueSource(
            ints = {
                BufferedImage.TYPE_INT_RGB,
                BufferedImage.TYPE_INT_ARGB,
                BufferedImage.TYPE_BYTE_INDEXED,
                BufferedImage.TYPE_BYTE_BINARY
            })
    void readsWhatAnotherEncoderWrites(int type) throws IOException {
        BufferedImage image = new BufferedImage(WIDTH, HEIGHT, type);
        image.setRGB(0, 0, WIDTH, HEIGHT, noise, 0, WIDTH);
        Path file = folder.resolve("other.png");
        ImageIO.write(image, "png", file.toFile());
        assertThat(Png.read(file).pixels()).isEqualTo(opaque(pixelsOf(image)));
    }

    @Test
    void replacesTheFileBehindALinkAndLeavesNoDraft() throws IOException {
        Path file = Files.writeString(folder.resolve("old.png"), "old");
        Path link = Files.createSymbolicLink(folder.resolve("link.png"), file);
        Png.write(picture, link);
        assertThat(link).isSymbolicLink();
        assertThat(Png.read(file).width()).isEqualTo(WIDTH);
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("old.png", "link.png");
    }

    @Test
    void namesTheFileAndTheCause() throws IOException {
        Path lost = folder.resolve("missing/a.png");
        assertThatThrownBy(() -> Png.write(picture, lost)).hasMessage(lost + ": cannot write: no such folder");
        assertThatThrownBy(() -> Png.write(picture, folder)).hasMessage(folder + ": cannot write: it is a folder");
        Path text = Files.writeString(folder.resolve("text.png"), "only some text");
        assertThatThrownBy(() -> Png.read(text)).hasMessage(text + ": cannot read: not a PNG file");
    }

    @Test
    void refusesEveryTruncationAndEveryFlippedByte() throws IOException {
        byte[] whole = Png.encode(Picture.of(3, 2, Arrays.copyOf(noise, 6)));
        for (int i = 0; i < whole.length; i++) {
            byte[] cut = Arrays.copyOf(whole, i);
            byte[] flipped = whole.clone();
            flipped[i] = (byte) ~flipped[i];
            assertThatThrownBy(() -> PngDecoder.decode(new ByteArrayInputStream(cut)))
                    .isInstanceOf(IOException.class);
            assertThatThrownBy(() -> PngDecoder.decode(new ByteArrayInputStream(flipped)))
                    .isInstanceOf(IOException.class);
        }
    }

    @Test
    void aHeaderThatClaimsAHugePictureTakesNoMemoryForIt() throws IOException {
        byte[] file = Png.encode(picture);
        ByteBuffer.wrap(file).putInt(16, 16_384).putInt(20, 16_384);
        CRC32 header = new CRC32();
        header.update(file, 12, 17);
        ByteBuffer.wrap(file).putInt(29, (int) header.getValue());
        Path liar = Files.write(folder.resolve("liar.png"), file);
        ThreadMXBean meter = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        long before = meter.getCurrentThreadAllocatedBytes();
        assertThatThrownBy(() -> Png.read(liar)).hasMessageEndingWith("the PNG is cut short");
        assertThat(meter.getCurrentThreadAllocatedBytes() - before).isLessThan(32 << 20);
    }

    @Test
    void aFileWithoutEndIsRefusedByItsStart() {
        assertThatThrownBy(() -> Png.read(Path.of("/dev/zero"))).hasMessageEndingWith("not a PNG file");
    }

    private static int[] pixelsOf(BufferedImage image) {
        return image.getRGB(0, 0, WIDTH, HEIGHT, null, 0, WIDTH);
    }

    private static int[] opaque(int[] pixels) {
        return Arrays.stream(pixels).map(pixel -> pixel | 0xFF000000).toArray();
    }
}
