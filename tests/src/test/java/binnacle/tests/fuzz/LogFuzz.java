package binnacle.tests.fuzz;

import static binnacle.flightdata.testing.Wire.*;

import binnacle.flightdata.decode.Format;
import binnacle.flightdata.feed.Source;
import binnacle.flightdata.testing.Samples;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Binnacle's own logs, and through them the detection and merging of live links. An input is switches and a log. */
record LogFuzz(Path folder) implements FuzzTarget {
    private static final int MEND = 1;
    private static final int INSPECT = 0x0E;
    private static final short SYNC = (short) 0xB10C;
    private static final int HEADER_BYTES = 13;
    private static final int SOURCE = 0xFE;

    @Override
    public List<byte[]> seeds() {
        List<byte[]> seeds = new ArrayList<>();
        for (Format format : Format.values()) {
            byte[] log = join(
                    hex("89"),
                    ascii("BINNACLE LOG\r\n\1"),
                    entry(SOURCE, 0, ascii("\nudp:4000")),
                    entry(SOURCE, 0, ascii(",format=g3x,facing=right,stale-attitude=0.5,system=1,from=::1\ntcp:a:1")),
                    entry(0, 0, new byte[0]));
            for (int tenth = 0; tenth < 5; tenth++) {
                log = join(
                        log,
                        entry(0, tenth, Samples.tenth(format, tenth)),
                        entry(1, tenth, Samples.tenth(Format.GARMIN, tenth)));
            }
            seeds.add(join(new byte[] {MEND | INSPECT}, log, entry(0xFF, 6, new byte[0])));
            seeds.add(join(new byte[] {MEND}, log));
        }
        return seeds;
    }

    @Override
    public boolean watchesComparisons() {
        return false;
    }

    @Override
    public void test(byte[] input) throws IOException {
        Choices choices = new Choices(input);
        int switches = choices.octet();
        byte[] log = choices.rest();
        ByteBuffer numbers = ByteBuffer.wrap(log);
        for (int at = 0; (switches & MEND) != 0 && at + HEADER_BYTES < log.length; at++) {
            int end = at + HEADER_BYTES + numbers.getChar(at + 3);
            if (numbers.getShort(at) == SYNC && end + Integer.BYTES <= log.length) {
                Checksums.putCrc32(log, at, end);
            }
        }
        Recording.check(
                Source.parse(Inputs.write(folder.resolve("log"), log).toString()), (switches & INSPECT) == INSPECT);
    }

    private static byte[] entry(int tag, int tenths, byte[] data) {
        return ByteBuffer.allocate(HEADER_BYTES + data.length + Integer.BYTES)
                .putShort(SYNC)
                .put((byte) tag)
                .putShort((short) data.length)
                .putLong(tenths * 100_000_000L)
                .put(data)
                .array();
    }
}
