package binnacle.sc.state;

import static binnacle.sc.GL.GL_FLOAT;
import static binnacle.sc.GL.GL_LINE_LOOP;
import static binnacle.sc.GL.GL_LINE_STRIP;
import static binnacle.sc.GL.GL_POLYGON;
import static binnacle.sc.GL.GL_QUAD_STRIP;
import static binnacle.sc.GL.GL_TEXTURE0;
import static binnacle.sc.GL.GL_TRIANGLE_FAN;
import static binnacle.sc.GL.GL_TRIANGLE_STRIP;

import binnacle.sc.data.ClientData;
import binnacle.sc.geometry.Indices;
import binnacle.sc.geometry.Lighting;
import binnacle.sc.geometry.VertexArray;
import binnacle.sc.geometry.VertexSource;

/** The current attributes, and the vertices between glBegin and glEnd, which are gathered and drawn as arrays. */
// [impl->req~assembly~1]
final class ImmediateMode {
    /** A multiple of 2, 3 and 4, so that a full buffer ends on a whole primitive and keeps a strip's winding. */
    private static final int CAPACITY = 240;

    /** A vertex is its position, its colour, two coordinates for each unit and, for a vertex shader, its normal. */
    private static final int COLOUR = 3;

    private static final int TEXTURE = 7;
    private static final int NORMAL = 11;
    private static final int FLOATS = 14;
    private static final int OUTSIDE = -1;

    private final Errors errors;
    private final Lighting lighting;
    private final LightingState lightingState;
    private final Drawing drawing;
    private final float[][] current;
    private final VertexSource lit;
    private final VertexSource unlit;
    private final Indices indices = new Indices();
    private final float[] vertices = new float[(CAPACITY + 1) * FLOATS];
    private final float[] loopStart = new float[FLOATS];
    private final float[] position = {0, 0, 0, 1};
    private final float[] litColour = new float[4];
    private int mode = OUTSIDE;
    private int count;
    private boolean continued;
    private boolean shaded;

    ImmediateMode(Errors errors, Lighting lighting, LightingState lightingState, Drawing drawing, float[][] current) {
        this.errors = errors;
        this.lighting = lighting;
        this.lightingState = lightingState;
        this.drawing = drawing;
        this.current = current;
        lit = interleaved(true);
        unlit = interleaved(false);
        interleave(unlit, VertexSource.NORMAL, NORMAL, 3);
    }

    boolean isInPrimitive() {
        return mode != OUTSIDE;
    }

    void begin(int next) {
        if (drawing.checkMode(next)) {
            mode = next;
            count = 0;
            continued = false;
            shaded = drawing.shadesVertices();
            drawing.begin();
        }
    }

    void execute(Call call) {
        ClientData data = call.data;
        switch (call.op) {
            case VERTEX_2F -> vertex(call.real(0), call.real(1), 0);
            case VERTEX_3F -> vertex(call.real(0), call.real(1), call.real(2));
            case VERTEX_2FV -> vertex(data.floatAt(0), data.floatAt(1), 0);
            case VERTEX_3FV -> vertex(data.floatAt(0), data.floatAt(1), data.floatAt(2));
            case COLOR_3F -> set(VertexSource.COLOUR, call.real(0), call.real(1), call.real(2), 1);
            case COLOR_4F -> set(VertexSource.COLOUR, call.real(0), call.real(1), call.real(2), call.real(3));
            case COLOR_4FV -> data.readFloats(current[VertexSource.COLOUR]);
            case COLOR_4UB ->
                set(VertexSource.COLOUR, fraction(call, 0), fraction(call, 1), fraction(call, 2), fraction(call, 3));
            case NORMAL_3F -> set(VertexSource.NORMAL, call.real(0), call.real(1), call.real(2), 1);
            case NORMAL_3FV -> set(VertexSource.NORMAL, data.floatAt(0), data.floatAt(1), data.floatAt(2), 1);
            case TEX_COORD_2F -> setCoordinates(GL_TEXTURE0, call.real(0), call.real(1));
            case MULTI_TEX_COORD_2F -> setCoordinates(call.integer(0), call.real(1), call.real(2));
            case MULTI_TEX_COORD_2FV -> setCoordinates(call.integer(0), data.floatAt(0), data.floatAt(1));
            case MATERIALF -> lightingState.setShininess(call.integer(0), call.integer(1), call.real(2));
            case MATERIALFV -> lightingState.setMaterial(call.integer(0), call.integer(1), data);
            default -> end();
        }
    }

    private void end() {
        if (mode == OUTSIDE) {
            errors.invalidOperation("there was no glBegin");
            return;
        }
        if (mode == GL_LINE_LOOP && continued) {
            System.arraycopy(loopStart, 0, vertices, count++ * FLOATS, FLOATS);
        }
        drawGathered();
        mode = OUTSIDE;
    }

    private void vertex(float x, float y, float z) {
        if (mode == OUTSIDE) {
            return;
        }
        if (count == CAPACITY) {
            drawAndContinue();
        }
        float[] colour = current[VertexSource.COLOUR];
        if (shaded) {
            System.arraycopy(current[VertexSource.NORMAL], 0, vertices, count * FLOATS + NORMAL, 3);
        } else if (lighting.enabled) {
            // Lit now, since the material may change before the next vertex.
            position[0] = x;
            position[1] = y;
            position[2] = z;
            System.arraycopy(colour, 0, litColour, 0, 4);
            lighting.shade(position, current[VertexSource.NORMAL], litColour);
            colour = litColour;
        }
        int at = count++ * FLOATS;
        vertices[at] = x;
        vertices[at + 1] = y;
        vertices[at + 2] = z;
        System.arraycopy(colour, 0, vertices, at + COLOUR, 4);
        System.arraycopy(current[VertexSource.TEXTURE], 0, vertices, at + TEXTURE, 2);
        System.arraycopy(current[VertexSource.TEXTURE + 1], 0, vertices, at + TEXTURE + 2, 2);
    }

    /** Draws a full buffer, and keeps the vertices that the next primitive shares with it. */
    private void drawAndContinue() {
        if (!continued) {
            System.arraycopy(vertices, 0, loopStart, 0, FLOATS);
            continued = true;
        }
        drawGathered();
        boolean fan = mode == GL_TRIANGLE_FAN || mode == GL_POLYGON;
        int carried = mode == GL_TRIANGLE_STRIP || mode == GL_QUAD_STRIP
                ? 2
                : fan || mode == GL_LINE_STRIP || mode == GL_LINE_LOOP ? 1 : 0;
        int hub = fan ? 1 : 0;
        System.arraycopy(vertices, (count - carried) * FLOATS, vertices, hub * FLOATS, carried * FLOATS);
        count = hub + carried;
    }

    private void drawGathered() {
        indices.setRange(0, count);
        drawing.draw(mode == GL_LINE_LOOP && continued ? GL_LINE_STRIP : mode, shaded ? unlit : lit, indices);
    }

    private void setCoordinates(int unit, float s, float t) {
        if (TextureUnits.checkUnit(errors, unit)) {
            set(VertexSource.TEXTURE + unit - GL_TEXTURE0, s, t, 0, 1);
        }
    }

    private void set(int attribute, float first, float second, float third, float fourth) {
        float[] value = current[attribute];
        value[0] = first;
        value[1] = second;
        value[2] = third;
        value[3] = fourth;
    }

    private static float fraction(Call call, int argument) {
        return (call.integer(argument) & 0xFF) / 255f;
    }

    private VertexSource interleaved(boolean isLit) {
        VertexSource source = new VertexSource(current, isLit);
        interleave(source, VertexSource.POSITION, 0, 3);
        interleave(source, VertexSource.COLOUR, COLOUR, 4);
        interleave(source, VertexSource.TEXTURE, TEXTURE, 2);
        interleave(source, VertexSource.TEXTURE + 1, TEXTURE + 2, 2);
        return source;
    }

    private void interleave(VertexSource source, int attribute, int first, int size) {
        VertexArray array = source.arrays[attribute];
        array.enabled = true;
        array.describe(size, GL_FLOAT, 4 * FLOATS);
        array.data.pointAtWords(vertices, first, Long.MAX_VALUE);
    }
}
