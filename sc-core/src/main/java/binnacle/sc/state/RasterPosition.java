package binnacle.sc.state;

import binnacle.sc.data.DrawState;
import binnacle.sc.data.Numbers;
import binnacle.sc.data.UnitState;
import binnacle.sc.data.Vertex;
import binnacle.sc.geometry.ClipRows;
import binnacle.sc.geometry.Lighting;
import binnacle.sc.geometry.VertexSource;
import binnacle.sc.geometry.VertexStage;
import binnacle.sc.geometry.View;

/** Where bitmaps and pixel rectangles go, with the depth, colour and texture coordinates that their fragments get. */
final class RasterPosition {
    final int[] vertex = new int[Vertex.WORDS];

    /** The colour before rounding, for queries. */
    final float[] colour = {1, 1, 1, 1};

    boolean valid = true;
    float x;
    float y;

    private final Drawing drawing;
    private final VertexStage stage;
    private final Lighting lighting;
    private final float[][] current;
    private final VertexSource source;
    private final float[] position;
    private final int[] candidate = new int[Vertex.WORDS];
    private final ClipRows clip = new ClipRows(Vertex.WORDS);

    /** Makes the vertex stage keep every value, since the state may change before the position is used. */
    private final DrawState everything = new DrawState();

    RasterPosition(Drawing drawing, VertexStage stage, Lighting lighting, float[][] current) {
        this.lighting = lighting;
        this.current = current;
        this.drawing = drawing;
        this.stage = stage;
        source = new VertexSource(current, false);
        position = current[VertexSource.POSITION];
        everything.setFlag(DrawState.FOG_MODE, true);
        for (int unit = 0; unit < DrawState.TEXTURE_UNITS; unit++) {
            everything.setFlag(DrawState.unit(unit) + UnitState.ENVIRONMENT, true);
        }
        vertex[Vertex.W] = Numbers.ONE_BITS;
        vertex[Vertex.COLOUR] = -1;
    }

    void set(float objectX, float objectY, float objectZ) {
        position[0] = objectX;
        position[1] = objectY;
        position[2] = objectZ;
        drawing.begin();
        stage.run(source, everything, 1, candidate, 0, clip);
        valid = View.isVisible(candidate, 0);
        if (valid) {
            System.arraycopy(candidate, 0, vertex, 0, Vertex.WORDS);
            x = vertex[Vertex.X] * (1f / Vertex.SUBPIXELS);
            y = vertex[Vertex.Y] * (1f / Vertex.SUBPIXELS);
            System.arraycopy(current[VertexSource.COLOUR], 0, colour, 0, 4);
            if (lighting.enabled) {
                lighting.shade(position, current[VertexSource.NORMAL], colour);
            }
            for (int channel = 0; channel < 4; channel++) {
                colour[channel] = Numbers.unit(colour[channel]);
            }
        }
    }

    float value(int word) {
        return Numbers.real(vertex[word]);
    }
}
