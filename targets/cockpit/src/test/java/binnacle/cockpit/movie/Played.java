package binnacle.cockpit.movie;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import binnacle.sc.Picture;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.zip.CRC32;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.metadata.IIOMetadataNode;

/** An animation as a viewer shows it, decoded by the JDK's own image readers. */
public record Played(List<Picture> frames, double seconds) {
    public static Played gif(byte[] file) throws IOException {
        ImageReader reader = ImageIO.getImageReadersByFormatName("gif").next();
        reader.setInput(ImageIO.createImageInputStream(new ByteArrayInputStream(file)));
        List<Picture> frames = new ArrayList<>();
        int hundredths = 0;
        for (int i = 0; i < reader.getNumImages(true); i++) {
            var notes = (IIOMetadataNode) reader.getImageMetadata(i).getAsTree("javax_imageio_gif_image_1.0");
            int left = number(notes, "ImageDescriptor", "imageLeftPosition");
            int top = number(notes, "ImageDescriptor", "imageTopPosition");
            hundredths += number(notes, "GraphicControlExtension", "delayTime");
            layOver(frames, reader.read(i), left, top);
        }
        return new Played(frames, hundredths / 100.0);
    }

    /** The JDK reads no animated PNG, so each frame is wrapped as a still one. */
    public static Played png(byte[] file) throws IOException {
        List<Picture> frames = new ArrayList<>();
        byte[] start = Arrays.copyOf(file, 33);
        ByteBuffer control = ByteBuffer.allocate(0);
        int sequence = 0;
        int promised = 0;
        double seconds = 0;
        for (ByteBuffer in = ByteBuffer.wrap(file).position(start.length); in.hasRemaining(); ) {
            byte[] chunk = new byte[4 + in.getInt()];
            in.get(chunk);
            CRC32 checksum = new CRC32();
            checksum.update(chunk);
            assertThat(in.getInt()).isEqualTo((int) checksum.getValue());
            String type = new String(chunk, 0, 4, US_ASCII);
            ByteBuffer data = ByteBuffer.wrap(chunk).position(4);
            if (type.startsWith("f")) {
                assertThat(data.getInt()).isEqualTo(sequence++);
            }
            if (type.equals("acTL")) {
                promised = data.getInt();
            } else if (type.equals("fcTL")) {
                control = data.slice();
                seconds += (double) control.getShort(16) / control.getShort(18);
            } else if (type.endsWith("AT")) {
                layOver(frames, still(start, control.getLong(0), data), control.getInt(8), control.getInt(12));
            }
        }
        assertThat(frames).hasSize(promised);
        return new Played(frames, seconds);
    }

    private static BufferedImage still(byte[] start, long widthAndHeight, ByteBuffer data) throws IOException {
        ByteBuffer png = ByteBuffer.allocate(start.length + data.remaining() + 24);
        png.put(start).putLong(16, widthAndHeight);
        png.putInt(data.remaining()).put("IDAT".getBytes(US_ASCII)).put(data).putInt(0);
        png.putInt(0).put("IEND".getBytes(US_ASCII));
        return ImageIO.read(new ByteArrayInputStream(png.array()));
    }

    private static void layOver(List<Picture> frames, BufferedImage patch, int left, int top) {
        int width = patch.getWidth();
        int height = patch.getHeight();
        Picture frame = frames.isEmpty()
                ? Picture.of(width, height, new int[width * height])
                : frames.getLast().copy();
        for (int y = 0; y < height; y++) {
            for (int x = 0; x < width; x++) {
                if (patch.getRGB(x, y) >>> 24 != 0) {
                    frame.pixels()[(top + y) * frame.width() + left + x] = patch.getRGB(x, y);
                }
            }
        }
        frames.add(frame);
    }

    private static int number(IIOMetadataNode notes, String element, String attribute) {
        var node = (IIOMetadataNode) notes.getElementsByTagName(element).item(0);
        return Integer.parseInt(node.getAttribute(attribute));
    }
}
