package binnacle.sc.shading;

import static binnacle.sc.data.Planes.B_DX;
import static binnacle.sc.data.Planes.B_DY;
import static binnacle.sc.data.Planes.B_RATIO;
import static binnacle.sc.data.Planes.C_DX;
import static binnacle.sc.data.Planes.C_DY;
import static binnacle.sc.data.Planes.C_RATIO;
import static binnacle.sc.data.Planes.ROW;

import binnacle.sc.data.DrawState;
import binnacle.sc.data.Planes;
import binnacle.sc.data.Run;
import binnacle.sc.data.Vertex;

/** Sets up the {@link Planes} of colours and coordinates. */
final class Gradients {
    /** The colours of vertices C, A and B, a row each. The first is the primitive's own in flat shading. */
    final int[] colours = new int[3 * ROW];

    /** After {@link #surveyColours}: whether every primitive has one colour, and whether that is always white. */
    boolean allFlat;

    boolean allWhite;

    /** After {@link #surveyColours}: whether alpha is 255 at every vertex. */
    boolean allSolid;

    /** After {@link #surveyColours}: whether alpha changes across any primitive. */
    boolean alphaVaries;

    /** After {@link #setUpPerspective}: whether each primitive has one w, as in any 2D drawing. */
    boolean allAffine;

    SetUpKernels kernels;
    private final Run run;
    private final float[] planes;

    Gradients(Run run, SetUpKernels kernels) {
        this.run = run;
        this.kernels = kernels;
        planes = run.planes;
    }

    void surveyColours() {
        int[] vertices = run.scene.vertices;
        int[] corners = run.corners;
        int differences = 0;
        int common = -1;
        for (int i = run.first, end = run.end; i < end; i++) {
            int a = vertices[corners[i] + Vertex.COLOUR];
            int b = vertices[corners[ROW + i] + Vertex.COLOUR];
            int c = vertices[corners[2 * ROW + i] + Vertex.COLOUR];
            colours[i] = c;
            colours[ROW + i] = a;
            colours[2 * ROW + i] = b;
            differences |= (c ^ a) | (c ^ b);
            common &= c;
        }
        allFlat = differences == 0 || run.state.has(DrawState.FLAT);
        allWhite = allFlat && common == -1;
        alphaVaries = differences >>> 24 != 0;
        allSolid = (common & ~differences) >>> 24 == 0xFF;
    }

    /** Sets up what all values share, before any of them. */
    void setUpPerspective() {
        allAffine = run.gatherFloats(Vertex.W);
        kernels.perspective(planes, run.first, run.end);
    }

    void setUpColours() {
        setUpChannel(16, Planes.RED);
        setUpChannel(8, Planes.GREEN);
        setUpChannel(0, Planes.BLUE);
        if (run.scene.hasFineColours) {
            addRemainders();
        }
        if (alphaVaries) {
            setUpChannel(24, Planes.ALPHA);
        }
    }

    /** Sets up a vertex word as s, and the one after it as t. */
    void setUpCoordinates(int word) {
        run.gatherFloats(word);
        setUpGathered(Planes.S);
        run.gatherFloats(word + 1);
        setUpGathered(Planes.T);
    }

    private void setUpChannel(int shift, int value) {
        kernels.takeChannel(colours, shift, planes, run.first, run.end);
        setUpGathered(value);
    }

    private void addRemainders() {
        int[] vertices = run.scene.vertices;
        for (int i = run.first; i < run.end; i++) {
            int a = vertices[run.corners[i] + Vertex.OUTCODE];
            int differences = (colours[i] ^ colours[ROW + i]) | (colours[i] ^ colours[2 * ROW + i]);
            // A primitive of one colour must come out the same here as from the kernel for flat ones.
            if ((a & Vertex.CLIPPED) == 0 || (differences & Factor.RGB) == 0) {
                planes[Planes.RED_REMAINDER + i] = 0;
                planes[Planes.GREEN_REMAINDER + i] = 0;
                planes[Planes.BLUE_REMAINDER + i] = 0;
            } else {
                int b = vertices[run.corners[ROW + i] + Vertex.OUTCODE];
                int c = vertices[run.corners[2 * ROW + i] + Vertex.OUTCODE];
                addRemainder(i, 16, a, b, c, Planes.RED, Planes.RED_REMAINDER);
                addRemainder(i, 8, a, b, c, Planes.GREEN, Planes.GREEN_REMAINDER);
                addRemainder(i, 0, a, b, c, Planes.BLUE, Planes.BLUE_REMAINDER);
            }
        }
    }

    /** The kernels multiply by w, so A's own remainder goes in over w. */
    private void addRemainder(int i, int shift, int a, int b, int c, int value, int remainder) {
        float atA = Vertex.remainderAt(shift, a);
        float toB = Vertex.remainderAt(shift, b) * planes[B_RATIO + i] - atA;
        float toC = Vertex.remainderAt(shift, c) * planes[C_RATIO + i] - atA;
        planes[remainder + i] = atA;
        planes[value + Planes.DX + i] += planes[B_DX + i] * toB + planes[C_DX + i] * toC;
        planes[value + Planes.DY + i] += planes[B_DY + i] * toB + planes[C_DY + i] * toC;
    }

    private void setUpGathered(int value) {
        kernels.value(planes, value, run.first, run.end);
    }
}
