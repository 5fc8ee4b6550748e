package binnacle.sc.shading;

import static binnacle.sc.data.Planes.B_DX;
import static binnacle.sc.data.Planes.B_DY;
import static binnacle.sc.data.Planes.B_RATIO;
import static binnacle.sc.data.Planes.C_DX;
import static binnacle.sc.data.Planes.C_DY;
import static binnacle.sc.data.Planes.C_RATIO;
import static binnacle.sc.data.Planes.ROW;

import binnacle.sc.data.Block;
import binnacle.sc.data.DrawState;
import binnacle.sc.data.Planes;
import binnacle.sc.data.Run;
import binnacle.sc.data.Shape;
import binnacle.sc.data.Vertex;
import binnacle.sc.data.VertexRows;

/** Sets up the {@link Planes} of colours and coordinates. */
final class Gradients {
    /** Up to this, rounding moves a channel by less than a quarter of a level; see {@link #staysInRange}. */
    static final float GREATEST_CONDITION = 512;

    /** After {@link #surveyColours}: whether every primitive has one colour, and whether that is the same for all. */
    boolean allFlat;

    boolean allAlike;

    /** After {@link #surveyColours}: whether alpha is 255 at every vertex. */
    boolean allSolid;

    /** After {@link #surveyColours}: whether alpha changes across any primitive. */
    boolean alphaVaries;

    /** Whether every fragment's centre lies in its primitive, which is a triangle; {@link #staysInRange} needs that. */
    boolean insideTriangles;

    SetUpKernels kernels;
    private final Run run;
    private final float[] planes;

    Gradients(Run run, SetUpKernels kernels) {
        this.run = run;
        this.kernels = kernels;
        planes = run.planes;
    }

    void surveyColours() {
        VertexRows.gather(run);
        int differences = run.colourDifferences;
        allFlat = differences == 0 || run.state.has(DrawState.FLAT);
        allAlike = allFlat && run.commonColour == run.unitedColour && run.shape != Shape.IMAGE;
        alphaVaries = differences >>> 24 != 0;
        allSolid = (run.commonColour & ~differences) >>> 24 == 0xFF;
    }

    /** Sets up what all values share, before any of them. */
    void setUpPerspective() {
        kernels.perspective(planes, run.first, run.end);
    }

    /**
     * Whether no channel can leave 0 to 255 inside a triangle, so that none need be held there. Inside, the exact value
     * lies between those at the vertices. A dozen roundings each add at most 2^-24 of the largest term, over 1/w.
     */
    static boolean staysInRange(float[] planes, int i) {
        float ratioB = planes[B_RATIO + i];
        float ratioC = planes[C_RATIO + i];
        float terms = terms(planes, i, ratioB > 1 ? ratioB : 1, ratioC > 1 ? ratioC : 1);
        return terms < GREATEST_CONDITION && terms < GREATEST_CONDITION * ratioB && terms < GREATEST_CONDITION * ratioC;
    }

    /** A bound on the sum of a value's terms anywhere in the tile, in units of its range. */
    static float terms(float[] planes, int i, float scaleB, float scaleC) {
        float x = Math.abs(planes[Planes.OFFSET_X + i]) + Block.TILE_SIDE;
        float y = Math.abs(planes[Planes.OFFSET_Y + i]) + Block.TILE_SIDE;
        return 1
                + (Math.abs(planes[B_DX + i]) * x + Math.abs(planes[B_DY + i]) * y) * scaleB
                + (Math.abs(planes[C_DX + i]) * x + Math.abs(planes[C_DY + i]) * y) * scaleC;
    }

    void setUpColours() {
        setUpChannel(16, Planes.RED);
        setUpChannel(8, Planes.GREEN);
        setUpChannel(0, Planes.BLUE);
        if (run.allAffine && insideTriangles) {
            kernels.conditions(planes, run.first, run.end);
        }
        if (run.scene.hasFineColours) {
            addRemainders();
        }
        if (alphaVaries) {
            setUpChannel(24, Planes.ALPHA);
        }
    }

    /** Sets up a vertex word as s, and the one after it as t. */
    void setUpCoordinates(int word) {
        VertexRows.gatherPair(run, word);
        kernels.value(planes, Planes.FIRST_AT, Planes.S, run.first, run.end);
        kernels.value(planes, Planes.SECOND_AT, Planes.T, run.first, run.end);
    }

    private void setUpChannel(int shift, int value) {
        kernels.takeChannel(run.colours, shift, planes, run.first, run.end);
        kernels.value(planes, Planes.FIRST_AT, value, run.first, run.end);
    }

    private void addRemainders() {
        int[] colours = run.colours;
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
                // The kernel that does not hold channels takes no remainders either.
                planes[Planes.CONDITION + i] = GREATEST_CONDITION;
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
}
