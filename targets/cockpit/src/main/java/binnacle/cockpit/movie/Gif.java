package binnacle.cockpit.movie;

import binnacle.sc.Picture;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** An animated GIF. A frame holds only the pixels that changed, in 255 colours chosen for them. */
public final class Gif implements Movie {
    /** Browsers slow down a frame that lasts less than two hundredths of a second. */
    public static final int FRAMES_PER_SECOND_MAX = 50;

    private static final int UNCHANGED = Palette.COLOURS_MAX;
    private static final int EXTENSION = 0x21;
    private static final int APPLICATION = 0xFF;
    private static final int GRAPHIC_CONTROL = 0xF9;
    private static final int KEEP_FRAME_WITH_TRANSPARENCY = 0x05;
    private static final int IMAGE = 0x2C;
    private static final int EIGHT_BITS_A_CHANNEL = 0x70;
    private static final int OWN_TABLE_OF_256 = 0x87;
    private static final int TRAILER = 0x3B;

    private final OutputStream out;
    private final int framesPerSecond;
    private final Palette palette = new Palette();
    private @Nullable Picture previous;
    private long frameCount;

    /** Writes to the stream from the first frame on. */
    public Gif(OutputStream out, int framesPerSecond) {
        this.out = out;
        this.framesPerSecond = framesPerSecond;
    }

    @Override
    public void add(Picture frame) throws IOException {
        if (previous == null) {
            header(frame);
        }
        Change change = Change.between(previous, frame);
        byte[] indices = indices(change.cut(frame), previous == null ? null : change.cut(previous));
        bytes(EXTENSION, GRAPHIC_CONTROL, 4, KEEP_FRAME_WITH_TRANSPARENCY);
        words((int) (startInHundredths(frameCount + 1) - startInHundredths(frameCount)));
        bytes(UNCHANGED, 0, IMAGE);
        words(change.left(), change.top(), change.width(), change.height());
        bytes(OWN_TABLE_OF_256);
        out.write(palette.table());
        Lzw.compress(indices, out);
        previous = frame.copy();
        frameCount++;
    }

    @Override
    public void finish() throws IOException {
        bytes(TRAILER);
    }

    /** Rounding each start, and not each delay, keeps the animation on the flight's clock. */
    private long startInHundredths(long frame) {
        return frame * 100 / framesPerSecond;
    }

    private byte[] indices(int[] pixels, int @Nullable [] before) {
        palette.clear();
        for (int i = 0; i < pixels.length; i++) {
            if (before == null || before[i] != pixels[i]) {
                palette.count(pixels[i]);
            }
        }
        palette.choose();
        byte[] indices = new byte[pixels.length];
        for (int i = 0; i < pixels.length; i++) {
            indices[i] = (byte) (before == null || before[i] != pixels[i] ? palette.indexOf(pixels[i]) : UNCHANGED);
        }
        return indices;
    }

    private void header(Picture frame) throws IOException {
        out.write("GIF89a".getBytes(StandardCharsets.US_ASCII));
        words(frame.width(), frame.height());
        bytes(EIGHT_BITS_A_CHANNEL, 0, 0);
        // This extension makes it loop for ever.
        bytes(EXTENSION, APPLICATION, 11);
        out.write("NETSCAPE2.0".getBytes(StandardCharsets.US_ASCII));
        bytes(3, 1, 0, 0, 0);
    }

    private void bytes(int... values) throws IOException {
        for (int value : values) {
            out.write(value);
        }
    }

    private void words(int... values) throws IOException {
        for (int value : values) {
            bytes(value & 0xFF, value >> 8);
        }
    }
}
