package binnacle.sc.state;

import static binnacle.sc.GL.GL_AMBIENT;
import static binnacle.sc.GL.GL_AMBIENT_AND_DIFFUSE;
import static binnacle.sc.GL.GL_DIFFUSE;
import static binnacle.sc.GL.GL_EMISSION;
import static binnacle.sc.GL.GL_FOG_COLOR;
import static binnacle.sc.GL.GL_FOG_DENSITY;
import static binnacle.sc.GL.GL_FOG_END;
import static binnacle.sc.GL.GL_FOG_MODE;
import static binnacle.sc.GL.GL_FOG_START;
import static binnacle.sc.GL.GL_LIGHT_MODEL_AMBIENT;
import static binnacle.sc.GL.GL_POSITION;
import static binnacle.sc.GL.GL_SHININESS;
import static binnacle.sc.GL.GL_SPECULAR;
import static binnacle.sc.GL.GL_TEXTURE_ENV_COLOR;
import static binnacle.sc.GL.GL_TEXTURE_ENV_MODE;
import static binnacle.sc.GL.GL_UNSIGNED_BYTE;
import static binnacle.sc.GL.GL_UNSIGNED_INT;
import static binnacle.sc.GL.GL_UNSIGNED_SHORT;

/** How much of its pointer a call reads. Arguments that the call will refuse give none. */
final class CallData {
    private CallData() {}

    static long bytes(Call call) {
        return switch (call.op) {
            case VERTEX_2FV, MULTI_TEX_COORD_2FV -> 8;
            case VERTEX_3FV, NORMAL_3FV -> 12;
            case COLOR_4FV -> 16;
            case LOAD_MATRIXF, MULT_MATRIXF -> 64;
            case LIGHTFV, MATERIALFV, TEX_ENVFV -> 4L * floats(call.integer(1));
            case LIGHT_MODELFV, FOGFV -> 4L * floats(call.integer(0));
            case DRAW_ELEMENTS -> (long) Math.max(call.integer(1), 0) * indexBytes(call.integer(2));
            case CALL_LISTS -> (long) Math.max(call.integer(0), 0) * indexBytes(call.integer(1));
            case POLYGON_STIPPLE -> PixelRows.bytes(4, 32, call.alignment);
            case BITMAP ->
                call.data.holder() == null
                        ? 0
                        : PixelRows.bytes((call.integer(0) + 7L) >> 3, call.integer(1), call.alignment);
            case DRAW_PIXELS -> imageBytes(call, call.integer(0), call.integer(1), 2);
            case TEX_IMAGE_2D ->
                call.data.holder() == null
                                || !TextureImages.isLevelSize(call.integer(1), call.integer(3), call.integer(4))
                                || call.integer(5) != 0
                        ? 0
                        : imageBytes(call, call.integer(3), call.integer(4), 6);
            case TEX_SUB_IMAGE_2D -> imageBytes(call, call.integer(4), call.integer(5), 6);
            case COLOR_TABLE -> Palettes.isLength(call.integer(2)) ? imageBytes(call, call.integer(2), 1, 3) : 0;
            case COLOR_SUB_TABLE -> imageBytes(call, Math.min(call.integer(2), Palettes.MAX_LENGTH), 1, 3);
            default -> 0;
        };
    }

    /** The size of the elements in which a call reads its data. */
    static int elementBytes(Call call) {
        if (call.op == Op.DRAW_ELEMENTS || call.op == Op.CALL_LISTS) {
            return Math.max(indexBytes(call.integer(call.count - 1)), 1);
        }
        return call.op.signature.charAt(call.count) == 'v' ? 4 : 1;
    }

    /** The size of an unsigned integer type, or 0 for any other. */
    static int indexBytes(int type) {
        return type == GL_UNSIGNED_BYTE ? 1 : type == GL_UNSIGNED_SHORT ? 2 : type == GL_UNSIGNED_INT ? 4 : 0;
    }

    static boolean checkIndexType(Errors errors, int type) {
        return (indexBytes(type) != 0 && !(errors.strict && type == GL_UNSIGNED_SHORT))
                || errors.invalidEnum("the index type is not supported");
    }

    private static long imageBytes(Call call, int width, int height, int formatArgument) {
        int components = PixelRows.components(call.integer(formatArgument));
        return call.integer(formatArgument + 1) == GL_UNSIGNED_BYTE
                ? PixelRows.bytes((long) width * components, height, call.alignment)
                : 0;
    }

    private static int floats(int name) {
        return switch (name) {
            case GL_AMBIENT,
                    GL_DIFFUSE,
                    GL_SPECULAR,
                    GL_POSITION,
                    GL_EMISSION,
                    GL_AMBIENT_AND_DIFFUSE,
                    GL_LIGHT_MODEL_AMBIENT,
                    GL_TEXTURE_ENV_COLOR,
                    GL_FOG_COLOR -> 4;
            case GL_SHININESS, GL_TEXTURE_ENV_MODE, GL_FOG_MODE, GL_FOG_DENSITY, GL_FOG_START, GL_FOG_END -> 1;
            default -> 0;
        };
    }
}
