package binnacle.display;

import binnacle.display.png.PngEncoder;
import binnacle.sc.Picture;
import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/** PNG files. A saved picture looks like the screen: it has red, green and blue, and no alpha. */
public final class Png {
    static final long SIGNATURE = PngEncoder.SIGNATURE;

    private Png() {}

    /**
     * Saves the picture. The file is replaced in one step, so it is never seen half-written.
     *
     * @throws IOException with a one-line message that names the file and the cause
     */
    public static void write(Picture picture, Path file) throws IOException {
        WholeFile.write(file, out -> PngEncoder.encode(picture, out));
    }

    /** The bytes that {@link #write} would save: the signature, then one chunk each of IHDR, IDAT and IEND. */
    public static byte[] encode(Picture picture) throws IOException {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        PngEncoder.encode(picture, file);
        return file.toByteArray();
    }

    /**
     * Reads a PNG that is not interlaced and has at most 8 bits a sample. Every pixel comes back opaque.
     *
     * @throws IOException with a one-line message that names the file and the cause
     */
    public static Picture read(Path file) throws IOException {
        try (InputStream in = new BufferedInputStream(Files.newInputStream(file))) {
            return PngDecoder.decode(in);
        } catch (IOException e) {
            throw new IOException(file + ": cannot read: " + WholeFile.cause(e), e);
        } catch (OutOfMemoryError e) {
            throw new IOException(file + ": cannot read: it is too large for this Java heap", e);
        }
    }
}
