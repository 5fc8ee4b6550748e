package binnacle.tests.fuzz;

import static binnacle.flightdata.testing.Wire.*;

import binnacle.display.Png;
import binnacle.sc.Picture;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.zip.DeflaterOutputStream;

/**
 * PNG files; one that is read must survive being written. An input is either 0 and a file, or 1, a header, a palette
 * and the rows, which are then packed with good checksums.
 */
record PngFuzz(Path folder) implements FuzzTarget {
    private static final int HEADER_BYTES = 13;

    @Override
    public List<byte[]> seeds() throws IOException {
        List<byte[]> seeds = new ArrayList<>();
        seeds.add(join(new byte[1], Png.encode(Picture.of(2, 2, new int[] {1, 20, 300, 400_000}))));
        for (String depthAndType : List.of("01 00", "08 00", "08 02", "02 03", "08 04", "08 06")) {
            byte[] header = hex("00 00 00 02 00 00 00 05 " + depthAndType + " 00 00 00");
            seeds.add(join(hex("01"), header, hex("0C"), new byte[12], ascii("\1\2\3\4\0".repeat(10))));
        }
        return seeds;
    }

    @Override
    public void test(byte[] input) throws IOException {
        Choices choices = new Choices(input);
        Path file = Inputs.write(folder.resolve("picture.png"), choices.yes() ? packed(choices) : choices.rest());
        Picture picture;
        try {
            picture = Png.read(file);
        } catch (IOException refusal) {
            return;
        }
        if (!Arrays.equals(Png.read(Inputs.write(file, Png.encode(picture))).pixels(), picture.pixels())) {
            throw new AssertionError("the picture changed in being saved");
        }
    }

    private static byte[] packed(Choices choices) throws IOException {
        byte[] start = join(
                hex("89 50 4E 47 0D 0A 1A 0A"),
                chunk("IHDR", choices.bytes(HEADER_BYTES)),
                chunk("PLTE", choices.bytes(choices.octet())));
        ByteArrayOutputStream rows = new ByteArrayOutputStream();
        try (DeflaterOutputStream out = new DeflaterOutputStream(rows)) {
            out.write(choices.rest());
        }
        return join(start, chunk("IDAT", rows.toByteArray()), chunk("IEND", new byte[0]));
    }

    private static byte[] chunk(String type, byte[] data) {
        byte[] chunk = ByteBuffer.allocate(12 + data.length)
                .putInt(data.length)
                .put(ascii(type))
                .put(data)
                .array();
        Checksums.putCrc32(chunk, 4, 8 + data.length);
        return chunk;
    }
}
