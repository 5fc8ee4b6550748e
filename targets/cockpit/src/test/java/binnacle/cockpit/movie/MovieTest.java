package binnacle.cockpit.movie;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import binnacle.sc.Picture;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

// [utest->req~animations~1]
class MovieTest {
    private final ByteArrayOutputStream file = new ByteArrayOutputStream();
    private final Random random = new Random(1);

    @Test
    void anAnimatedPngPlaysBackExactly() throws IOException {
        List<Picture> frames = frames(1 << 24);
        write(new AnimatedPng(file, frames.size(), 25), frames);

        Played played = Played.png(file.toByteArray());

        assertThat(played.seconds()).isCloseTo(frames.size() / 25.0, within(1e-9));
        assertThat(worstError(frames, played)).isZero();
    }

    @Test
    void aGifOfFewColoursPlaysBackExactlyAndKeepsTime() throws IOException {
        List<Picture> frames = frames(200);
        write(new Gif(file, 30), frames);

        Played played = Played.gif(file.toByteArray());

        assertThat(played.seconds()).isEqualTo(0.2);
        assertThat(worstError(frames, played)).isZero();
    }

    @Test
    void aGifOfManyColoursStaysClose() throws IOException {
        int[] pixels = new int[256 * 256];
        for (int i = 0; i < pixels.length; i++) {
            pixels[i] = i * 0x100 + 0x40;
        }
        List<Picture> frames = List.of(Picture.of(256, 256, pixels));
        write(new Gif(file, 25), frames);

        assertThat(worstError(frames, Played.gif(file.toByteArray()))).isLessThanOrEqualTo(18);
    }

    @Test
    void aGifMayEndWhereItsCodesWiden() throws IOException {
        for (int length = 250; length < 265; length++) {
            file.reset();
            List<Picture> frames = List.of(Picture.of(length, 1, noise(length, 200)));
            write(new Gif(file, 25), frames);

            assertThat(worstError(frames, Played.gif(file.toByteArray()))).isZero();
        }
    }

    /** Noise, which fills the table of codes many times; then patches of it, and frames in which nothing changes. */
    private List<Picture> frames(int colours) {
        List<Picture> frames = new ArrayList<>(List.of(Picture.of(200, 100, noise(200 * 100, colours))));
        for (int frame = 1; frame < 6; frame++) {
            Picture next = frames.getLast().copy();
            for (int row = 0; row < frame % 3 * 9; row++) {
                System.arraycopy(noise(30, colours), 0, next.pixels(), (frame * 11 + row) * 200 + frame * 23 + row, 30);
            }
            frames.add(next);
        }
        return frames;
    }

    private int[] noise(int count, int colours) {
        return random.ints(count, 0, colours)
                .map(n -> colours > 256 ? n : 51 * (n % 6 * 0x10000 + n / 6 % 6 * 0x100 + n / 36))
                .toArray();
    }

    private static void write(Movie movie, List<Picture> frames) throws IOException {
        for (Picture frame : frames) {
            movie.add(frame);
        }
        movie.finish();
    }

    private static int worstError(List<Picture> expected, Played played) {
        assertThat(played.frames()).hasSameSizeAs(expected);
        int worst = 0;
        for (int frame = 0; frame < expected.size(); frame++) {
            int[] wanted = expected.get(frame).pixels();
            int[] found = played.frames().get(frame).pixels();
            for (int i = 0; i < wanted.length * 3; i++) {
                int shift = i % 3 * 8;
                worst = Math.max(worst, Math.abs(((wanted[i / 3] >> shift) & 0xFF) - ((found[i / 3] >> shift) & 0xFF)));
            }
        }
        return worst;
    }
}
