package binnacle.sc.shading;

import static binnacle.sc.data.Planes.DX;
import static binnacle.sc.data.Planes.DY;
import static binnacle.sc.data.Planes.Q_DX;
import static binnacle.sc.data.Planes.Q_DY;
import static binnacle.sc.data.Planes.S;
import static binnacle.sc.data.Planes.T;

import binnacle.sc.data.Planes;
import binnacle.sc.data.Run;
import binnacle.sc.data.Vertex;
import java.util.Arrays;

/**
 * Sets up the planes {@link Planes#S} and {@link Planes#T} for whatever a pixel shader asks. Each such value has the
 * form of a texture coordinate, so the kernels for those work it out, and stages need none of their own.
 */
// [impl->req~pixel-shader-values~1]
final class PixelPlanes {
    private final Run run;
    private final Gradients gradients;
    private final float[] planes;
    private boolean perspective;

    PixelPlanes(Run run, Gradients gradients) {
        this.run = run;
        this.gradients = gradients;
        planes = run.planes;
    }

    void beginRun() {
        perspective = false;
    }

    void usePerspective() {
        if (!perspective) {
            gradients.setUpPerspective();
            perspective = true;
        }
    }

    /** A vertex word and the next. */
    void pair(int word) {
        usePerspective();
        gradients.setUpCoordinates(word);
    }

    /** A vertex word's derivatives along x and y, both over w: by the quotient rule, {@code DX - Q_DX * (value - FIRST)}. */
    void derivatives(int word) {
        pair(word & ~1);
        int value = (word & 1) == 0 ? S : T;
        for (int i = run.first; i < run.end; i++) {
            float dx = planes[value + DX + i];
            float dy = planes[value + DY + i];
            set(S + i, dx, -dx * planes[Q_DX + i], -dy * planes[Q_DX + i]);
            set(T + i, dy, -dx * planes[Q_DY + i], -dy * planes[Q_DY + i]);
        }
    }

    /** The w that {@link #derivatives} lack, in S. */
    void w() {
        usePerspective();
        for (int i = run.first; i < run.end; i++) {
            set(S + i, 1, -planes[Q_DX + i], -planes[Q_DY + i]);
            set(T + i, 0, 0, 0);
        }
    }

    /** The weight of a corner, in S, from those of corners 1 and 2 at a vertex word. */
    void weight(int word, int corner) {
        pair(word);
        for (int i = run.first; i < run.end && corner != 1; i++) {
            int s = S + i;
            int t = T + i;
            if (corner == 2) {
                set(s, planes[t], planes[t + DX], planes[t + DY]);
            } else {
                set(s, 1 - planes[s] - planes[t], -planes[s + DX] - planes[t + DX], -planes[s + DY] - planes[t + DY]);
            }
        }
    }

    /** The distance to where a corner's weight is zero, in S. A weight over w is linear on the screen. */
    void edgeDistance(int word, int corner) {
        weight(word, corner);
        for (int i = run.first; i < run.end; i++) {
            double first = planes[S + i];
            double dx = planes[S + DX + i] + first * planes[Q_DX + i];
            double dy = planes[S + DY + i] + first * planes[Q_DY + i];
            double length = Math.max(Math.sqrt(dx * dx + dy * dy), Float.MIN_NORMAL);
            set(S + i, (float) (first / length), (float) (dx / length), (float) (dy / length));
        }
        dropPerspective();
    }

    /** Window x and y. */
    void position() {
        int[] vertices = run.scene.vertices;
        for (int i = run.first; i < run.end; i++) {
            set(S + i, vertices[run.corners[i] + Vertex.X] * (1f / Vertex.SUBPIXELS), 1, 0);
            set(T + i, vertices[run.corners[i] + Vertex.Y] * (1f / Vertex.SUBPIXELS), 0, 1);
        }
        dropPerspective();
    }

    /** Window depth, in S. */
    void depth() {
        for (int i = run.first; i < run.end; i++) {
            float z = planes[Planes.Z_AT + i];
            float toB = planes[Planes.Z_AT + Planes.B + i] - z;
            float toC = planes[Planes.Z_AT + Planes.C + i] - z;
            float dx = planes[Planes.B_DX + i] * toB + planes[Planes.C_DX + i] * toC;
            set(S + i, z, dx, planes[Planes.B_DY + i] * toB + planes[Planes.C_DY + i] * toC);
            set(T + i, 0, 0, 0);
        }
        dropPerspective();
    }

    private void dropPerspective() {
        Arrays.fill(planes, Q_DX + run.first, Q_DX + run.end, 0);
        Arrays.fill(planes, Q_DY + run.first, Q_DY + run.end, 0);
        perspective = false;
    }

    private void set(int at, float first, float dx, float dy) {
        planes[at] = first;
        planes[at + DX] = dx;
        planes[at + DY] = dy;
    }
}
