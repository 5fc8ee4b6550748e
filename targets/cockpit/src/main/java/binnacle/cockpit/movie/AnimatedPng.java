package binnacle.cockpit.movie;

import binnacle.display.Png;
import binnacle.sc.Picture;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;

/** An animated PNG, with the screen's exact pixels. A viewer that cannot animate shows the first frame. */
public final class AnimatedPng implements Movie {
    private static final int SIGNATURE_BYTES = 8;
    private static final int CHECKSUM_BYTES = 4;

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

    /** Encodes what changed as a still PNG, and moves its chunks into the animation. */
    @Override
    public void add(Picture frame) throws IOException {
        Change change = Change.between(previous, frame);
        ByteBuffer still = ByteBuffer.wrap(Png.encode(Picture.of(change.width(), change.height(), change.cut(frame))));
        byte[] signature = take(still, SIGNATURE_BYTES);
        while (still.hasRemaining()) {
            int length = still.getInt();
            String type = new String(take(still, 4), StandardCharsets.US_ASCII);
            byte[] data = take(still, length);
            take(still, CHECKSUM_BYTES);
            if (type.equals("IHDR")) {
                if (previous == null) {
                    out.write(signature);
                    chunk(type, data);
                    chunk("acTL", ByteBuffer.allocate(8).putInt(frameCount).array());
                }
                frameControl(change);
            } else if (type.equals("IDAT")) {
                frameData(data);
            }
        }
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
        byte[] name = type.getBytes(StandardCharsets.US_ASCII);
        CRC32 checksum = new CRC32();
        checksum.update(name);
        checksum.update(data);
        out.writeInt(data.length);
        out.write(name);
        out.write(data);
        out.writeInt((int) checksum.getValue());
    }

    private static byte[] take(ByteBuffer buffer, int count) {
        byte[] bytes = new byte[count];
        buffer.get(bytes);
        return bytes;
    }
}
