package binnacle.boardio;

import static java.lang.foreign.ValueLayout.JAVA_INT;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import binnacle.display.Rotation;
import binnacle.display.linux.Errno;
import java.io.IOException;
import java.lang.foreign.MemorySegment;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InputDevicesTest extends BoardFixture {
    private int presses;
    private int clicks;
    private float[] tap;

    /** Queues events, each as type, code and value. */
    private static void send(FakeEvents device, int... events) {
        var records = FakeEvents.blank(8 * events.length);
        for (int i = 0; i < events.length; i += 3) {
            records.position(8 * i + 16).putShort((short) events[i]).putShort((short) events[i + 1]);
            records.putInt(events[i + 2]);
        }
        device.queue(records);
    }

    @Test
    void keysAndEncodersWorkWhenPluggedInLaterAndAMouseTurnsNothing() throws IOException {
        board = plan.key(InputCodes.key("PAGEDOWN"), () -> presses++)
                .axis(InputCodes.axis("REL_X"), turned -> clicks += turned)
                .open();
        kernel.put("/sys/class/input/event0/device/capabilities/rel", "1943");
        send(kernel.plug("/dev/input/event0", new FakeEvents()), 2, 0, 50, 1, 109, 1, 1, 109, 2, 1, 109, 0);
        runUntil(() -> presses > 0);
        kernel.put("/sys/class/input/event1/device/capabilities/rel", "1");
        FakeEvents encoder = kernel.plug("/dev/input/event1", new FakeEvents());
        send(encoder, 2, 0, -3);
        runUntil(() -> clicks != 0);
        assertThat(new int[] {presses, clicks}).containsExactly(1, -3);
        board.close();
        runUntil(() -> encoder.closed);
    }

    @ParameterizedTest
    @CsvSource({"0, 0.25, 0.1", "90, 0.1, 0.75", "180, 0.75, 0.9", "270, 0.9, 0.25"})
    void aTapFollowsThePicturesRotation(int degrees, float x, float y) throws IOException {
        FakeEvents screen = kernel.plug("/dev/input/event0", new FakeEvents() {
            @Override
            public int control(int request, MemorySegment axis) {
                axis.setAtIndex(JAVA_INT, 1, 100);
                axis.setAtIndex(JAVA_INT, 2, request == 0x80184540 ? 4100 : 2100);
                return 0;
            }
        });
        board = plan.touch(Rotation.ofDegrees(degrees), (across, down) -> tap = new float[] {across, down})
                .open();
        send(screen, 1, 0x14A, 1, 3, 0, 1100, 3, 1, 300, 0, 0, 0, 3, 0, 3000, 0, 0, 0, 1, 0x14A, 0, 0, 0, 0);
        runUntil(() -> tap != null);
        assertThat(tap).containsExactly(new float[] {x, y}, within(0.001f));
    }

    @Test
    void deniedDevicesAreAWarning() throws IOException {
        kernel.plug("/dev/input/event0", new FakeEvents());
        kernel.refusals.put("/dev/input/event0", Errno.EACCES);
        board = plan.key(1, () -> {}).open();
        runUntil(() -> !warnings.isEmpty());
        assertThat(warnings.getFirst()).contains("/dev/input/event0: permission denied");
    }
}
