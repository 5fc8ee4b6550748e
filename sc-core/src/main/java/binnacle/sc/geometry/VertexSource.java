package binnacle.sc.geometry;

import binnacle.sc.data.DrawState;

/** Where a draw's vertices come from: the client's arrays, a display list, or glBegin and glEnd. */
public final class VertexSource {
    public static final int POSITION = 0;
    public static final int NORMAL = 1;
    public static final int COLOUR = 2;
    public static final int TEXTURE = 3;
    public static final int ATTRIBUTES = TEXTURE + DrawState.TEXTURE_UNITS;

    public final VertexArray[] arrays = new VertexArray[ATTRIBUTES];

    /** Whether the colours have been through lighting already. */
    final boolean lit;

    /** The current values are four floats for each attribute, used where its array is off. */
    public VertexSource(float[][] current, boolean lit) {
        this.lit = lit;
        for (int attribute = 0; attribute < ATTRIBUTES; attribute++) {
            arrays[attribute] = new VertexArray(attribute == NORMAL ? 3 : 4, current[attribute]);
        }
    }

    /** Whether a thread is sure to be allowed to read every enabled array. */
    boolean isOpenTo(Thread thread) {
        boolean open = true;
        for (VertexArray array : arrays) {
            open &= !array.enabled || array.data.isOpenTo(thread);
        }
        return open;
    }
}
