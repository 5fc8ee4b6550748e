package binnacle.sc.reference;

import static binnacle.sc.GL.*;

import binnacle.sc.GlContext;
import java.util.List;
import java.util.Random;

/** A vertex as an array of doubles, so that all its values are interpolated alike. */
public final class Corner {
    /** Four values: x, y, z and w of the object. */
    public static final int POSITION = 0;
    /** Four values from 0 to 255. */
    public static final int COLOUR = 4;
    /** Two values for each of two units. */
    public static final int TEXTURE = 8;

    static final int VALUES = 12;

    private Corner() {}

    /** Somewhere within {@code reach} of the origin, with texture coordinates within {@code repeats} of it. */
    public static double[] random(Random random, float reach, float repeats) {
        double[] corner = new double[VALUES];
        float w = random.nextFloat(0.5f, 2);
        for (int i = 0; i < 4; i++) {
            corner[POSITION + i] = i == 3 ? w : w * random.nextFloat(-reach, reach);
            corner[COLOUR + i] = random.nextInt(256);
            corner[TEXTURE + i] = random.nextFloat(-repeats, repeats);
        }
        return corner;
    }

    /** Draws them from interleaved arrays. */
    public static void draw(GlContext gl, int mode, List<double[]> corners) {
        int stride = VALUES * Float.BYTES;
        gl.glVertexPointer(4, GL_FLOAT, stride, floats(corners, POSITION, 1));
        gl.glColorPointer(4, GL_FLOAT, stride, floats(corners, COLOUR, 255));
        gl.glEnableClientState(GL_VERTEX_ARRAY);
        gl.glEnableClientState(GL_COLOR_ARRAY);
        for (int unit = 0; unit < 2; unit++) {
            gl.glClientActiveTexture(GL_TEXTURE0 + unit);
            gl.glTexCoordPointer(2, GL_FLOAT, stride, floats(corners, TEXTURE + 2 * unit, 1));
            gl.glEnableClientState(GL_TEXTURE_COORD_ARRAY);
        }
        gl.glDrawArrays(mode, 0, corners.size());
    }

    public static double[] colour(double[] corner) {
        return new double[] {corner[COLOUR], corner[COLOUR + 1], corner[COLOUR + 2], corner[COLOUR + 3]};
    }

    private static float[] floats(List<double[]> corners, int first, double divisor) {
        float[] floats = new float[corners.size() * VALUES - first];
        for (int i = 0; i < floats.length; i++) {
            floats[i] = (float) (corners.get((first + i) / VALUES)[(first + i) % VALUES] / divisor);
        }
        return floats;
    }
}
