import binnacle.display.Png;
import binnacle.sc.Picture;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;

/** Writes each PNG as QEMU would dump it (.ppm), and as a framebuffer of 16 and of 24 bits would hold it. */
final class Expected {
    public static void main(String[] files) throws IOException {
        for (String file : files) {
            Picture picture = Png.read(Path.of(file));
            ByteArrayOutputStream dump = new ByteArrayOutputStream();
            ByteArrayOutputStream bits16 = new ByteArrayOutputStream();
            ByteArrayOutputStream bits24 = new ByteArrayOutputStream();
            dump.write(("P6\n" + picture.width() + " " + picture.height() + "\n255\n").getBytes(StandardCharsets.UTF_8));
            for (int pixel : picture.pixels()) {
                int red = pixel >> 16 & 255;
                int green = pixel >> 8 & 255;
                int blue = pixel & 255;
                long rgb565 = nearest(red, 31) << 11 | nearest(green, 63) << 5 | nearest(blue, 31);
                dump.write(new byte[] {(byte) red, (byte) green, (byte) blue});
                bits16.write(new byte[] {(byte) rgb565, (byte) (rgb565 >> 8)});
                bits24.write(new byte[] {(byte) blue, (byte) green, (byte) red});
            }
            String stem = file.substring(0, file.length() - "png".length());
            Files.write(Path.of(stem + "ppm"), dump.toByteArray());
            Files.write(Path.of(stem + "16"), bits16.toByteArray());
            Files.write(Path.of(stem + "24"), bits24.toByteArray());
        }
    }

    private static long nearest(int level, int largest) {
        return Math.round(level * largest / 255.0);
    }
}
