package binnacle.instruments.flight;

import static org.assertj.core.api.Assertions.assertThat;

import binnacle.instruments.Frame;
import binnacle.instruments.Palette;
import binnacle.instruments.Screen;
import binnacle.instruments.canvas.Text;
import binnacle.sc.Picture;
import java.lang.reflect.Proxy;
import org.junit.jupiter.api.Test;

class DrumsTest {
    private static final int GREEN = 0xFF00FF00;

    /** Drums ask a frame only for its text and its palette. */
    private final Frame frame = (Frame) Proxy.newProxyInstance(
            Frame.class.getClassLoader(),
            new Class<?>[] {Frame.class},
            (proxy, method, arguments) -> method.getName().equals("text") ? new Text() : Palette.DAY);

    @Test
    void theSignStaysAgainstTheDigitsWhileANewOneRollsIn() {
        Drums drums = new Drums(1, Layout.ALTITUDE_WIDTH, 4);
        try (Screen screen = new Screen(100, 70)) {
            for (int[] stepAndCarry : new int[][] {{1, 10}, {1, 100}, {10, 100}, {20, 100}, {20, 1000}}) {
                int step = stepAndCarry[0];
                drums.setStep(step);
                for (int tenths = -1; tenths <= 11; tenths++) {
                    double value = step * tenths / 10.0 - stepAndCarry[1];
                    Picture picture = screen.draw(canvas -> {
                        canvas.translate(0, 35);
                        drums.draw(canvas, frame, value, Palette.BLACK, GREEN);
                    });
                    // A digit's place is at least 17 pixels wide.
                    assertThat(widestGap(picture)).as("%s by %s", value, step).isBetween(1, 14);
                }
            }
        }
    }

    /** The most columns without bright green between two that have it. */
    private static int widestGap(Picture picture) {
        int widest = 0;
        int last = -1;
        for (int x = 0; x < picture.width(); x++) {
            for (int y = 0; y < picture.height(); y++) {
                if (Screen.difference(picture.pixel(x, y), GREEN) < 128) {
                    widest = last < 0 ? 0 : Math.max(widest, x - last - 1);
                    last = x;
                }
            }
        }
        return widest;
    }
}
