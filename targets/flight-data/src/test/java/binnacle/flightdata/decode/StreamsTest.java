package binnacle.flightdata.decode;

import static binnacle.flightdata.testing.Wire.*;
import static org.assertj.core.api.Assertions.*;

import binnacle.flightdata.testing.Samples;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** What every decoder promises, whatever its format. */
class StreamsTest {
    // [utest->req~stream-pieces~1]
    @ParameterizedTest
    @EnumSource
    void piecesOfAnySizeGiveTheSameMessages(Format format) {
        byte[] stream = Samples.stream(format, 100);
        List<String> whole = decode(format, stream, stream.length);
        assertThat(whole).hasSizeGreaterThanOrEqualTo(100);
        for (int size : new int[] {1, 2, 7, 64, 1000}) {
            assertThat(decode(format, stream, size)).isEqualTo(whole);
        }
    }

    // [utest->req~stream-damage~1]
    @ParameterizedTest
    @EnumSource
    void afterDamageItFindsItsPlaceAgain(Format format) {
        byte[] stream = Samples.stream(format, 60);
        List<String> clean = decode(format, stream, 100);
        List<String> secondHalf = clean.subList(clean.size() / 2, clean.size());
        Random random = new Random(format.label().length());
        for (int trial = 0; trial < 200; trial++) {
            byte[] noise = new byte[random.nextInt(3000)];
            random.nextBytes(noise);
            int cut = random.nextInt(stream.length / 4);
            byte[] damaged = join(
                    Arrays.copyOf(stream, cut),
                    noise,
                    Arrays.copyOfRange(stream, cut + random.nextInt(40), stream.length));
            List<String> read = decode(format, damaged, 100);
            assertThat(read.subList(read.size() - secondHalf.size(), read.size()))
                    .as("trial %d", trial)
                    .isEqualTo(secondHalf);
        }
    }

    // [utest->req~stream-damage~1]
    @ParameterizedTest
    @EnumSource(names = {"GDL90", "MAVLINK", "GARMIN", "DYNON_D100", "DYNON_SKYVIEW", "NMEA"})
    void aFlippedBitNeverGivesAWrongValue(Format format) {
        byte[] stream = Samples.stream(format, 3);
        List<String> clean = decode(format, stream, 100);
        for (int bit = 0; bit < stream.length * 8; bit++) {
            byte[] damaged = stream.clone();
            damaged[bit / 8] ^= (byte) (1 << (bit % 8));
            assertThat(clean).as("bit %d", bit).containsAll(decode(format, damaged, 100));
        }
    }

    // [utest->req~format-detection~1]
    @ParameterizedTest
    @EnumSource
    void itIsDetectedEvenFromTheMiddleOfAMessage(Format format) {
        byte[] stream = Samples.stream(format, 10);
        for (int start = 0; start < 60; start++) {
            Detector detector = new Detector(Format.values(), 0);
            detector.write(Arrays.copyOfRange(stream, start, stream.length), stream.length - start);
            assertThat(detector.leadingFormat()).isEqualTo(format);
            assertThat(detector.hasSeen(2)).isTrue();
        }
        assertThat(Format.named(format.label().toUpperCase(Locale.ROOT))).isEqualTo(format);
    }

    // [utest->req~format-detection~1]
    @Test
    void noiseIsNoFormat() {
        byte[] noise = new byte[1 << 20];
        new Random(1).nextBytes(noise);
        Detector detector = new Detector(Format.values(), 0);
        detector.write(noise, noise.length);
        assertThat(detector.hasSeen(2)).isFalse();
    }

    /** The samples of each message that has some. */
    private static List<String> decode(Format format, byte[] stream, int pieceSize) {
        Decoder decoder = format.newDecoder(0);
        List<String> messages = new ArrayList<>();
        Message message = new Message();
        for (int done = 0; done < stream.length; ) {
            done += decoder.write(stream, done, Math.min(pieceSize, stream.length - done));
            if (done == stream.length) {
                decoder.finish();
            }
            while (decoder.next(message)) {
                double[] values = new double[message.count()];
                Arrays.setAll(values, message::value);
                if (values.length > 0) {
                    messages.add(message.kind + Arrays.toString(values));
                }
            }
        }
        return messages;
    }
}
