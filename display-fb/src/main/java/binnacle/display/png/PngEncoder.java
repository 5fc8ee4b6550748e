package binnacle.display.png;

import binnacle.sc.Picture;
import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.zip.CRC32;
import java.util.zip.DeflaterOutputStream;

/** Turns a picture into the bytes of an 8-bit RGB PNG, whole or chunk by chunk. */
public final class PngEncoder {
    /** The first eight bytes of the file. */
    public static final long SIGNATURE = 0x89504E470D0A1A0AL;

    private static final byte BITS_PER_SAMPLE = 8;
    private static final byte COLOUR_TYPE_RGB = 2;
    private static final byte FILTER_UP = 2;
    private static final int HEADER_BYTES = 13;

    private PngEncoder() {}

    /** Writes a still picture. */
    public static void encode(Picture picture, OutputStream file) throws IOException {
        DataOutputStream out = new DataOutputStream(file);
        writeStart(out, picture);
        writeChunk(out, "IDAT", compressRows(picture));
        writeChunk(out, "IEND", new byte[0]);
    }

    /** Writes the signature, and the header for a picture of this size. */
    public static void writeStart(DataOutputStream out, Picture picture) throws IOException {
        ByteBuffer header = ByteBuffer.allocate(HEADER_BYTES);
        header.putInt(picture.width()).putInt(picture.height());
        header.put(BITS_PER_SAMPLE).put(COLOUR_TYPE_RGB);
        out.writeLong(SIGNATURE);
        writeChunk(out, "IHDR", header.array());
    }

    /** The data of an image chunk. */
    public static byte[] compressRows(Picture picture) throws IOException {
        ByteArrayOutputStream compressed = new ByteArrayOutputStream();
        byte[] row = new byte[1 + 3 * picture.width()];
        row[0] = FILTER_UP;
        try (DeflaterOutputStream out = new DeflaterOutputStream(compressed)) {
            for (int y = 0; y < picture.height(); y++) {
                subtractRowAbove(picture.pixels(), y * picture.width(), picture.width(), row);
                out.write(row);
            }
        }
        return compressed.toByteArray();
    }

    private static void subtractRowAbove(int[] pixels, int start, int width, byte[] row) {
        for (int x = 0; x < width; x++) {
            int pixel = pixels[start + x];
            int above = start == 0 ? 0 : pixels[start + x - width];
            row[3 * x + 1] = (byte) ((pixel >> 16) - (above >> 16));
            row[3 * x + 2] = (byte) ((pixel >> 8) - (above >> 8));
            row[3 * x + 3] = (byte) (pixel - above);
        }
    }

    /** Writes data with its length, type and checksum. */
    public static void writeChunk(DataOutputStream out, String type, byte[] data) throws IOException {
        byte[] name = type.getBytes(StandardCharsets.US_ASCII);
        CRC32 checksum = new CRC32();
        checksum.update(name);
        checksum.update(data);
        out.writeInt(data.length);
        out.write(name);
        out.write(data);
        out.writeInt((int) checksum.getValue());
    }
}
