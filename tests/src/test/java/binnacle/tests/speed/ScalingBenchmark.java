package binnacle.tests.speed;

import static binnacle.sc.GL.*;

import binnacle.sc.GlConfig;
import binnacle.tests.scenes.Scene;
import java.util.Locale;

/** How time grows with the number of triangles, in contexts of one and the same size. */
public final class ScalingBenchmark {
    private static final GlConfig CONFIG = GlConfig.of(1024, 768);

    private ScalingBenchmark() {}

    public static void main(String[] arguments) {
        System.out.println("| triangles | ms | ten times as many, ms | ratio |");
        System.out.println("| ---: | ---: | ---: | ---: |");
        for (int[] cells : new int[][] {{25, 20, 100, 50}, {100, 50, 250, 200}, {250, 200, 1000, 500}}) {
            double[] millis = Race.medianMillis(
                    new Race.Runner(sheet(cells[0], cells[1]), CONFIG),
                    new Race.Runner(sheet(cells[2], cells[3]), CONFIG));
            System.out.printf(
                    Locale.ROOT,
                    "| %,d | %.2f | %.2f | %.1f |%n",
                    2 * cells[0] * cells[1],
                    millis[0],
                    millis[1],
                    millis[1] / millis[0]);
        }
    }

    /** A grid that fills the screen, with a colour at each vertex, under a depth test. */
    private static Scene.Maker sheet(int columns, int rows) {
        float[] positions = new float[2 * (columns + 1) * (rows + 1)];
        byte[] colours = new byte[2 * positions.length];
        for (int vertex = 0; vertex < positions.length / 2; vertex++) {
            positions[2 * vertex] = 2.2f * (vertex % (columns + 1)) / columns - 1.1f;
            positions[2 * vertex + 1] = 2.2f * Math.floorDiv(vertex, columns + 1) / rows - 1.1f;
            colours[4 * vertex + vertex % 3] = (byte) 255;
        }
        int[] corners = {0, 1, columns + 1, columns + 1, 1, columns + 2};
        int[] indices = new int[6 * columns * rows];
        for (int i = 0; i < indices.length; i++) {
            indices[i] = i / 6 + i / 6 / columns + corners[i % 6];
        }
        return gl -> {
            gl.glEnable(GL_DEPTH_TEST);
            gl.glEnableClientState(GL_VERTEX_ARRAY);
            gl.glEnableClientState(GL_COLOR_ARRAY);
            gl.glVertexPointer(2, GL_FLOAT, 0, positions);
            gl.glColorPointer(4, GL_UNSIGNED_BYTE, 0, colours);
            return frame -> {
                gl.glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
                gl.glLoadIdentity();
                gl.glRotatef(0.5f * frame, 0, 0, 1);
                gl.glDrawElements(GL_TRIANGLES, indices.length, GL_UNSIGNED_INT, indices);
            };
        };
    }
}
