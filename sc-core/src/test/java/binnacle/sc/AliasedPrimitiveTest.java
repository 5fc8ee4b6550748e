package binnacle.sc;

import static binnacle.sc.GL.*;
import static binnacle.sc.Screen.SIDE;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** The specification's rules for points, lines and triangles. Each fragment adds 1 to its pixel. */
class AliasedPrimitiveTest {
    @RegisterExtension
    final Screen screen = new Screen();

    private final GlContext gl = screen.gl;
    private final Random random = new Random(1);

    @BeforeEach
    void countFragments() {
        screen.countFragments();
    }

    @Test
    void anOddPointIsCentredOnItsPixelAndAnEvenOneOnTheNearestCorner() {
        gl.glPointSize(3.4f);
        screen.shape(GL_POINTS, 10.9f, 20.1f);
        assertThat(drawn()).isEqualTo(block(9, 19, 3, 3));
        gl.glPointSize(1.6f);
        screen.shape(GL_POINTS, 10.9f, 20.1f);
        assertThat(drawn()).isEqualTo(block(10, 19, 2, 2));
    }

    @Test
    void aPointIsClippedByItsVertexAlone() {
        gl.glViewport(16, 16, 32, 32);
        gl.glPointSize(5);
        screen.shape(GL_POINTS, 1, 1, -0.1f, 40);
        assertThat(drawn()).isEqualTo(block(14, 14, 5, 5));
    }

    @Test
    void aLineFromCentreToCentreLeavesOutItsLastPixel() {
        screen.shape(GL_LINES, 2.5f, 3.5f, 9.5f, 3.5f);
        assertThat(drawn()).isEqualTo(block(2, 3, 7, 1));
        screen.shape(GL_LINES, 3.5f, 9.5f, 3.5f, 2.5f);
        assertThat(drawn()).isEqualTo(block(3, 3, 1, 7));
    }

    @Test
    void aWideLineRepeatsItsFragmentsAlongTheMinorAxis() {
        gl.glLineWidth(3);
        screen.shape(GL_LINES, 2.5f, 5.5f, 9.5f, 5.5f);
        assertThat(drawn()).isEqualTo(block(2, 4, 7, 3));
    }

    @Test
    @Tag("slow")
    void aStripThatKeepsItsDirectionHasOneFragmentInEveryColumn() {
        for (int round = 0; round < 100; round++) {
            float[] path = new float[16];
            for (int i = 0; i < path.length; i += 2) {
                path[i] = 3.5f * i + (i == 0 || i == 14 ? 2.5f : random.nextFloat(1.5f, 3.5f));
                path[i + 1] = random.nextFloat(30, 34);
            }
            path[1] = 32.5f;
            path[15] = 32.5f;
            screen.shape(GL_LINE_STRIP, path);
            assertThat(drawn().stream().map(pixel -> pixel % SIDE).sorted())
                    .as(Arrays.toString(path))
                    .isEqualTo(block(2, 0, 49, 1));
        }
    }

    @Test
    void theStippleRunsOnThroughAStripAndRestartsForEachSeparateLine() {
        gl.glEnable(GL_LINE_STIPPLE);
        gl.glLineStipple(2, 0b1001);
        screen.shape(GL_LINE_STRIP, 0.5f, 0.5f, 3.5f, 0.5f, 12.5f, 0.5f);
        assertThat(drawn()).containsExactly(0, 1, 6, 7);
        screen.shape(GL_LINES, 0.5f, 0.5f, 3.5f, 0.5f, 3.5f, 0.5f, 12.5f, 0.5f);
        assertThat(drawn()).containsExactly(0, 1, 3, 4, 9, 10);
    }

    // [utest->req~shared-edge-drawn-once~1]
    @Test
    @Tag("slow")
    void aFanAroundAnyPointCoversEachPixelOnceHoweverFarItReaches() {
        for (int round = 0; round < 200; round++) {
            float reach = (float) Math.pow(10, 2.2 + round % 5);
            float[] fan = new float[2 + 2 * 13];
            fan[0] = random.nextInt(2 * SIDE) / 2f;
            fan[1] = random.nextInt(2 * SIDE) / 2f;
            for (int i = 0; i < 12; i++) {
                double angle = (i + round % 2 * random.nextDouble(0.9)) * Math.PI / 6;
                fan[2 + 2 * i] = fan[0] + (float) Math.rint(reach * Math.cos(angle));
                fan[3 + 2 * i] = fan[1] + (float) Math.rint(reach * Math.sin(angle));
            }
            System.arraycopy(fan, 2, fan, 26, 2);
            screen.shape(GL_TRIANGLE_FAN, fan);
            assertThat(Arrays.stream(screen.pixelsThenClear()).distinct())
                    .as(Arrays.toString(fan))
                    .containsExactly(1);
        }
    }

    // [utest->req~invariance~1]
    @Test
    @Tag("slow")
    void movingAPrimitiveByWholePixelsMovesItsFragments() {
        for (int round = 0; round < 150; round++) {
            int mode = new int[] {GL_POINTS, GL_LINE_LOOP, GL_TRIANGLES}[round % 3];
            float[] corners = new float[6];
            for (int i = 0; i < corners.length; i++) {
                corners[i] = 2 + random.nextInt(20 * 4) / 4f;
            }
            screen.shape(mode, corners);
            List<Integer> moved =
                    drawn().stream().map(pixel -> pixel + 21 * SIDE + 19).toList();
            gl.glTranslatef(19, 21, 0);
            screen.shape(mode, corners);
            gl.glLoadIdentity();
            assertThat(drawn()).as("%d %s", mode, Arrays.toString(corners)).isEqualTo(moved);
        }
    }

    /** The index of each fragment's pixel, as often as it was drawn. */
    private List<Integer> drawn() {
        int[] counts = screen.pixelsThenClear();
        return IntStream.range(0, counts.length)
                .flatMap(pixel -> IntStream.range(0, counts[pixel]).map(layer -> pixel))
                .boxed()
                .toList();
    }

    private static List<Integer> block(int x, int y, int width, int height) {
        return IntStream.range(0, width * height)
                .mapToObj(i -> (y + i / width) * SIDE + x + i % width)
                .toList();
    }
}
