package binnacle.cockpit.movie;

import binnacle.display.png.PngEncoder;
import binnacle.sc.Picture;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;

/** An animated PNG, with the screen's exact pixels. A viewer that cannot animate shows the first frame. */
public final class AnimatedPng implements Movie {
    private final DataOutputStream out;
    private final int frameCount;
    private final int framesPerSecond;
    private @Nullable Picture previous;
    private int sequence;

    /** Exactly {@code frameCount} frames must follow. */
    public AnimatedPng(OutputStream out, int frameCount, int framesPerSecond) {
        this.out = new DataOutputStream(out);
        this.frameCount = frameCount;
        this.framesPerSecond = framesPerSecond;
    }

    /** Encodes only what changed. */
    @Override
    public void add(Picture frame) throws IOException {
        if (previous == null) {
            PngEncoder.writeStart(out, frame);
            chunk("acTL", ByteBuffer.allocate(8).putInt(frameCount).array());
        }
        Change change = Change.between(previous, frame);
        frameControl(change);
        frameData(PngEncoder.compressRows(Picture.of(change.width(), change.height(), change.cut(frame))));
        previous = frame.copy();
    }

    @Override
    public void finish() throws IOException {
        chunk("IEND", new byte[0]);
    }

    /** The last two bytes stay 0: the rectangle replaces what is under it, and stays for the next frame. */
    private void frameControl(Change change) throws IOException {
        ByteBuffer control = ByteBuffer.allocate(26).putInt(sequence++);
        control.putInt(change.width()).putInt(change.height());
        control.putInt(change.left()).putInt(change.top());
        control.putShort((short) 1).putShort((short) framesPerSecond);
        chunk("fcTL", control.array());
    }

    private void frameData(byte[] data) throws IOException {
        if (previous == null) {
            chunk("IDAT", data);
        } else {
            ByteBuffer numbered = ByteBuffer.allocate(Integer.BYTES + data.length);
            chunk("fdAT", numbered.putInt(sequence++).put(data).array());
        }
    }

    private void chunk(String type, byte[] data) throws IOException {
        PngEncoder.writeChunk(out, type, data);
    }
}
