package binnacle.display;

import binnacle.sc.Picture;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.zip.CRC32;
import java.util.zip.InflaterInputStream;

/** Reads grey, palette and true-colour PNGs, since an optimiser may turn a golden picture into any of them. */
// [impl->req~any-input~1]
final class PngDecoder {
    private static final int SIDE_MAX = 16_384;
    private static final int CHUNK_FRAME_BYTES = 12;
    private static final int GREY = 0;
    private static final int RGB = 2;
    private static final int PALETTE = 3;
    private static final int GREY_ALPHA = 4;
    private static final int RGB_ALPHA = 6;

    private final ByteArrayOutputStream compressed = new ByteArrayOutputStream();
    private byte[] palette = new byte[0];
    private int width;
    private int height;
    private int depth;
    private int colourType;
    private int samples;

    private PngDecoder() {}

    static Picture decode(InputStream file) throws IOException {
        byte[] signature = file.readNBytes(Long.BYTES);
        if (signature.length < Long.BYTES || ByteBuffer.wrap(signature).getLong() != Png.SIGNATURE) {
            throw new IOException("not a PNG file");
        }
        PngDecoder decoder = new PngDecoder();
        try {
            decoder.readChunks(new DataInputStream(file));
            return decoder.readRows();
        } catch (EOFException e) {
            throw new IOException("the PNG is cut short", e);
        }
    }

    private void readChunks(DataInputStream in) throws IOException {
        String type = "";
        for (long start = Long.BYTES; !type.equals("IEND"); ) {
            int length = in.readInt();
            if (length < 0) {
                throw new EOFException();
            }
            byte[] name = in.readNBytes(4);
            byte[] data = in.readNBytes(length);
            CRC32 checksum = new CRC32();
            checksum.update(name);
            checksum.update(data);
            if (in.readInt() != (int) checksum.getValue()) {
                throw new IOException("the chunk at byte " + start + " is damaged");
            }
            start += CHUNK_FRAME_BYTES + (long) length;
            type = new String(name, StandardCharsets.US_ASCII);
            switch (type) {
                case "IHDR" -> readHeader(new DataInputStream(new ByteArrayInputStream(data)));
                case "PLTE" -> palette = data;
                case "IDAT" -> compressed.writeBytes(data);
                default -> {}
            }
        }
    }

    private void readHeader(DataInputStream header) throws IOException {
        width = header.readInt();
        height = header.readInt();
        depth = header.readUnsignedByte();
        colourType = header.readUnsignedByte();
        samples = switch (colourType) {
            case GREY, PALETTE -> 1;
            case GREY_ALPHA -> 2;
            case RGB -> 3;
            case RGB_ALPHA -> 4;
            default -> throw new IOException("unknown colour type " + colourType);
        };
        if (depth != 8 && (samples > 1 || (depth != 1 && depth != 2 && depth != 4))) {
            throw new IOException(depth + " bits a sample are not supported");
        }
        header.skipNBytes(2);
        if (header.readByte() != 0) {
            throw new IOException("interlacing is not supported");
        }
    }

    private Picture readRows() throws IOException {
        if (width < 1 || height < 1 || width > SIDE_MAX || height > SIDE_MAX) {
            throw new IOException("the size is " + width + "x" + height + "; a side may be 1 to " + SIDE_MAX);
        }
        byte[] above = new byte[Math.ceilDiv(width * samples * depth, 8)];
        // Only the data can vouch for the size in the header, so memory is taken as rows arrive.
        int[] pixels = new int[width];
        try (DataInputStream in =
                new DataInputStream(new InflaterInputStream(new ByteArrayInputStream(compressed.toByteArray())))) {
            for (int y = 0; y < height; y++) {
                int filter = in.readUnsignedByte();
                byte[] row = new byte[above.length];
                in.readFully(row);
                unfilter(filter, row, above);
                if (pixels.length == y * width) {
                    pixels = Arrays.copyOf(pixels, Math.min(2 * y, height) * width);
                }
                for (int x = 0; x < width; x++) {
                    pixels[y * width + x] = 0xFF000000 | colour(row, x);
                }
                above = row;
            }
        }
        return Picture.of(width, height, pixels);
    }

    private void unfilter(int filter, byte[] row, byte[] above) throws IOException {
        for (int i = 0; i < row.length; i++) {
            int left = i < samples ? 0 : row[i - samples] & 0xFF;
            int up = above[i] & 0xFF;
            int predicted = switch (filter) {
                case 0 -> 0;
                case 1 -> left;
                case 2 -> up;
                case 3 -> (left + up) / 2;
                case 4 -> paeth(left, up, i < samples ? 0 : above[i - samples] & 0xFF);
                default -> throw new IOException("unknown row filter " + filter);
            };
            row[i] = (byte) (row[i] + predicted);
        }
    }

    private static int paeth(int left, int up, int corner) {
        int fromLeft = Math.abs(up - corner);
        int fromUp = Math.abs(left - corner);
        int fromCorner = Math.abs(left + up - 2 * corner);
        if (fromLeft <= fromUp && fromLeft <= fromCorner) {
            return left;
        }
        return fromUp <= fromCorner ? up : corner;
    }

    private int colour(byte[] row, int x) throws IOException {
        if (samples >= 3) {
            return rgb(row, x * samples);
        }
        int bit = x * samples * depth;
        int largest = (1 << depth) - 1;
        int value = (row[bit / 8] >> (8 - depth - bit % 8)) & largest;
        if (colourType != PALETTE) {
            return value * 255 / largest * 0x010101;
        }
        if (3 * value + 3 > palette.length) {
            throw new IOException("colour " + value + " is not in the palette");
        }
        return rgb(palette, 3 * value);
    }

    private static int rgb(byte[] bytes, int at) {
        return (bytes[at] & 0xFF) << 16 | (bytes[at + 1] & 0xFF) << 8 | (bytes[at + 2] & 0xFF);
    }
}
