package binnacle.sc.state;

import static binnacle.sc.GL.GL_BACK;
import static binnacle.sc.GL.GL_CCW;
import static binnacle.sc.GL.GL_CW;
import static binnacle.sc.GL.GL_DONT_CARE;
import static binnacle.sc.GL.GL_FLAT;
import static binnacle.sc.GL.GL_FOG_HINT;
import static binnacle.sc.GL.GL_FRONT;
import static binnacle.sc.GL.GL_FRONT_AND_BACK;
import static binnacle.sc.GL.GL_LINE_SMOOTH_HINT;
import static binnacle.sc.GL.GL_NICEST;
import static binnacle.sc.GL.GL_PERSPECTIVE_CORRECTION_HINT;
import static binnacle.sc.GL.GL_SMOOTH;

import binnacle.sc.data.ClientData;
import binnacle.sc.data.Numbers;
import binnacle.sc.data.TileGrid;
import binnacle.sc.geometry.View;

/** How points, lines and triangles become fragments. */
final class RasterState {
    static final float LEAST_SMOOTH_SIZE = 0.125f;
    static final float GREATEST_SMOOTH_POINT = 64;
    static final float GREATEST_SIZE = 256;

    final int[] viewport = new int[4];
    final int[] polygonStipple = new int[32];
    int shadeModel = GL_SMOOTH;
    int frontFace = GL_CCW;
    int cullFace = GL_BACK;
    float pointSize = 1;
    float lineWidth = 1;
    int lineStippleFactor = 1;
    int lineStipplePattern = 0xFFFF;
    float offsetFactor;
    float offsetUnits;

    private final Errors errors;
    private final View view;
    private final int[] hints = {GL_DONT_CARE, GL_DONT_CARE, GL_DONT_CARE, GL_DONT_CARE, GL_DONT_CARE};

    RasterState(Errors errors, View view, TileGrid grid) {
        this.errors = errors;
        this.view = view;
        setViewport(0, 0, grid.width, grid.height);
        for (int row = 0; row < polygonStipple.length; row++) {
            polygonStipple[row] = -1;
        }
    }

    void execute(Call call) {
        int first = call.integer(0);
        switch (call.op) {
            case VIEWPORT -> setViewport(first, call.integer(1), call.integer(2), call.integer(3));
            case HINT -> setHint(first, call.integer(1));
            case SHADE_MODEL -> shadeModel = choose(first == GL_FLAT || first == GL_SMOOTH, first, shadeModel);
            case FRONT_FACE -> frontFace = choose(first == GL_CW || first == GL_CCW, first, frontFace);
            case CULL_FACE ->
                cullFace = choose(first == GL_FRONT || first == GL_BACK || first == GL_FRONT_AND_BACK, first, cullFace);
            case POINT_SIZE -> pointSize = positive(call.real(0), pointSize);
            case LINE_WIDTH -> lineWidth = positive(call.real(0), lineWidth);
            case LINE_STIPPLE -> {
                lineStippleFactor = Numbers.clamp(first, 1, 256);
                lineStipplePattern = call.integer(1) & 0xFFFF;
            }
            case POLYGON_STIPPLE -> {
                for (int row = 0; row < polygonStipple.length; row++) {
                    polygonStipple[row] =
                            PixelRows.bitmapWord(call.data, row * PixelRows.pitch(4, call.alignment), 0, 32);
                }
            }
            default -> {
                offsetFactor = call.real(0);
                offsetUnits = call.real(1);
            }
        }
    }

    boolean isHint(int target) {
        return target >= GL_PERSPECTIVE_CORRECTION_HINT
                && target <= (errors.strict ? GL_LINE_SMOOTH_HINT : GL_FOG_HINT);
    }

    int hint(int target) {
        return hints[target - GL_PERSPECTIVE_CORRECTION_HINT];
    }

    /** Tells geometry which windings to keep. */
    void applyCulling(boolean culls) {
        boolean keepsFront = !culls || cullFace == GL_BACK;
        boolean keepsBack = !culls || cullFace == GL_FRONT;
        view.keepsAnticlockwise = frontFace == GL_CCW ? keepsFront : keepsBack;
        view.keepsClockwise = frontFace == GL_CCW ? keepsBack : keepsFront;
    }

    void getPolygonStipple(ClientData output, int alignment) {
        if (errors.checkOutput(output, PixelRows.bytes(4, 32, alignment))) {
            for (int i = 0; i < 4 * polygonStipple.length; i++) {
                int bits = PixelRows.reverseByte(polygonStipple[i / 4] >>> (8 * (i % 4)));
                output.putByte(i / 4 * PixelRows.pitch(4, alignment) + i % 4, bits);
            }
        }
    }

    private void setViewport(int x, int y, int width, int height) {
        if (errors.checkSize(width, height)) {
            viewport[0] = x;
            viewport[1] = y;
            viewport[2] = Math.min(width, TileGrid.MAX_SIDE);
            viewport[3] = Math.min(height, TileGrid.MAX_SIDE);
            view.setViewport(x, y, viewport[2], viewport[3]);
        }
    }

    private void setHint(int target, int mode) {
        if (isHint(target) && mode >= GL_DONT_CARE && mode <= GL_NICEST) {
            hints[target - GL_PERSPECTIVE_CORRECTION_HINT] = mode;
        } else {
            errors.invalidEnum("no such hint, or no such mode");
        }
    }

    private int choose(boolean valid, int next, int present) {
        return valid || errors.invalidEnum("no such mode") ? next : present;
    }

    private float positive(float next, float present) {
        return next > 0 || errors.invalidValue("the size must be above 0") ? next : present;
    }
}
