package binnacle.sc.state;

import static binnacle.sc.GL.GL_ACTIVE_TEXTURE;
import static binnacle.sc.GL.GL_ALIASED_LINE_WIDTH_RANGE;
import static binnacle.sc.GL.GL_ALIASED_POINT_SIZE_RANGE;
import static binnacle.sc.GL.GL_ALPHA_BITS;
import static binnacle.sc.GL.GL_ALPHA_TEST_FUNC;
import static binnacle.sc.GL.GL_ALPHA_TEST_REF;
import static binnacle.sc.GL.GL_BLEND_DST;
import static binnacle.sc.GL.GL_BLEND_SRC;
import static binnacle.sc.GL.GL_BLUE_BITS;
import static binnacle.sc.GL.GL_CLIENT_ACTIVE_TEXTURE;
import static binnacle.sc.GL.GL_COLOR_ARRAY_SIZE;
import static binnacle.sc.GL.GL_COLOR_ARRAY_STRIDE;
import static binnacle.sc.GL.GL_COLOR_ARRAY_TYPE;
import static binnacle.sc.GL.GL_COLOR_CLEAR_VALUE;
import static binnacle.sc.GL.GL_COLOR_WRITEMASK;
import static binnacle.sc.GL.GL_CULL_FACE_MODE;
import static binnacle.sc.GL.GL_CURRENT_COLOR;
import static binnacle.sc.GL.GL_CURRENT_NORMAL;
import static binnacle.sc.GL.GL_CURRENT_RASTER_COLOR;
import static binnacle.sc.GL.GL_CURRENT_RASTER_TEXTURE_COORDS;
import static binnacle.sc.GL.GL_CURRENT_TEXTURE_COORDS;
import static binnacle.sc.GL.GL_DEPTH_BITS;
import static binnacle.sc.GL.GL_DEPTH_CLEAR_VALUE;
import static binnacle.sc.GL.GL_DEPTH_FUNC;
import static binnacle.sc.GL.GL_DEPTH_RANGE;
import static binnacle.sc.GL.GL_DEPTH_WRITEMASK;
import static binnacle.sc.GL.GL_EXTENSIONS;
import static binnacle.sc.GL.GL_FALSE;
import static binnacle.sc.GL.GL_FOG_COLOR;
import static binnacle.sc.GL.GL_FOG_DENSITY;
import static binnacle.sc.GL.GL_FOG_END;
import static binnacle.sc.GL.GL_FOG_MODE;
import static binnacle.sc.GL.GL_FOG_START;
import static binnacle.sc.GL.GL_FRONT_FACE;
import static binnacle.sc.GL.GL_GREEN_BITS;
import static binnacle.sc.GL.GL_LIGHT_MODEL_AMBIENT;
import static binnacle.sc.GL.GL_LINE_STIPPLE_PATTERN;
import static binnacle.sc.GL.GL_LINE_STIPPLE_REPEAT;
import static binnacle.sc.GL.GL_LINE_WIDTH;
import static binnacle.sc.GL.GL_LIST_BASE;
import static binnacle.sc.GL.GL_MATRIX_MODE;
import static binnacle.sc.GL.GL_MAX_ELEMENTS_INDICES;
import static binnacle.sc.GL.GL_MAX_ELEMENTS_VERTICES;
import static binnacle.sc.GL.GL_MAX_LIGHTS;
import static binnacle.sc.GL.GL_MAX_LIST_NESTING;
import static binnacle.sc.GL.GL_MAX_MODELVIEW_STACK_DEPTH;
import static binnacle.sc.GL.GL_MAX_PROJECTION_STACK_DEPTH;
import static binnacle.sc.GL.GL_MAX_TEXTURE_SIZE;
import static binnacle.sc.GL.GL_MAX_TEXTURE_UNITS;
import static binnacle.sc.GL.GL_MAX_VIEWPORT_DIMS;
import static binnacle.sc.GL.GL_MODELVIEW_MATRIX;
import static binnacle.sc.GL.GL_MODELVIEW_STACK_DEPTH;
import static binnacle.sc.GL.GL_NORMAL_ARRAY_STRIDE;
import static binnacle.sc.GL.GL_NORMAL_ARRAY_TYPE;
import static binnacle.sc.GL.GL_PACK_ALIGNMENT;
import static binnacle.sc.GL.GL_POINT_SIZE;
import static binnacle.sc.GL.GL_POLYGON_OFFSET_FACTOR;
import static binnacle.sc.GL.GL_POLYGON_OFFSET_UNITS;
import static binnacle.sc.GL.GL_PROJECTION_MATRIX;
import static binnacle.sc.GL.GL_PROJECTION_STACK_DEPTH;
import static binnacle.sc.GL.GL_RED_BITS;
import static binnacle.sc.GL.GL_RENDERER;
import static binnacle.sc.GL.GL_SCISSOR_BOX;
import static binnacle.sc.GL.GL_SHADE_MODEL;
import static binnacle.sc.GL.GL_SMOOTH_LINE_WIDTH_GRANULARITY;
import static binnacle.sc.GL.GL_SMOOTH_LINE_WIDTH_RANGE;
import static binnacle.sc.GL.GL_SMOOTH_POINT_SIZE_GRANULARITY;
import static binnacle.sc.GL.GL_SMOOTH_POINT_SIZE_RANGE;
import static binnacle.sc.GL.GL_STENCIL_BITS;
import static binnacle.sc.GL.GL_STENCIL_CLEAR_VALUE;
import static binnacle.sc.GL.GL_STENCIL_FAIL;
import static binnacle.sc.GL.GL_STENCIL_FUNC;
import static binnacle.sc.GL.GL_STENCIL_PASS_DEPTH_FAIL;
import static binnacle.sc.GL.GL_STENCIL_PASS_DEPTH_PASS;
import static binnacle.sc.GL.GL_STENCIL_REF;
import static binnacle.sc.GL.GL_STENCIL_VALUE_MASK;
import static binnacle.sc.GL.GL_STENCIL_WRITEMASK;
import static binnacle.sc.GL.GL_SUBPIXEL_BITS;
import static binnacle.sc.GL.GL_TEXTURE0;
import static binnacle.sc.GL.GL_TEXTURE_BINDING_2D;
import static binnacle.sc.GL.GL_TEXTURE_COORD_ARRAY_SIZE;
import static binnacle.sc.GL.GL_TEXTURE_COORD_ARRAY_STRIDE;
import static binnacle.sc.GL.GL_TEXTURE_COORD_ARRAY_TYPE;
import static binnacle.sc.GL.GL_TRUE;
import static binnacle.sc.GL.GL_UNPACK_ALIGNMENT;
import static binnacle.sc.GL.GL_VENDOR;
import static binnacle.sc.GL.GL_VERSION;
import static binnacle.sc.GL.GL_VERTEX_ARRAY_SIZE;
import static binnacle.sc.GL.GL_VERTEX_ARRAY_STRIDE;
import static binnacle.sc.GL.GL_VERTEX_ARRAY_TYPE;
import static binnacle.sc.GL.GL_VIEWPORT;

import binnacle.sc.data.ClientData;
import binnacle.sc.data.DrawState;
import binnacle.sc.data.TileGrid;
import binnacle.sc.data.Vertex;
import binnacle.sc.geometry.VertexArray;
import binnacle.sc.geometry.VertexSource;
import org.jspecify.annotations.Nullable;

/** The state that glGetBooleanv, glGetIntegerv, glGetFloatv, glIsEnabled and glGetString read. */
// [impl->req~queries~1]
final class Queries {
    private final Machine machine;
    private final Errors errors;
    private final double[] values = new double[16];
    private int count;

    /** Whether an integer query spreads [-1, 1] over the whole range of an int, as for colours. */
    private boolean normalised;

    Queries(Machine machine) {
        this.machine = machine;
        errors = machine.errors;
    }

    boolean isEnabled(int name) {
        VertexArray array = machine.arrays.named(name);
        if (array != null) {
            return array.enabled;
        }
        return machine.capabilities.exists(name)
                ? machine.capabilities.isOn(name)
                : errors.invalidEnum("no such capability");
    }

    @Nullable
    String string(int name) {
        return switch (name) {
            case GL_VENDOR -> "Binnacle";
            case GL_RENDERER -> "Binnacle software renderer";
            case GL_VERSION -> "OpenGL SC 1.0";
            case GL_EXTENSIONS -> "GL_OES_single_precision GL_EXT_paletted_texture GL_EXT_shared_texture_palette";
            default -> {
                errors.invalidEnum("no such string");
                yield null;
            }
        };
    }

    void get(Op op, int name, ClientData output) {
        count = 0;
        normalised = false;
        if (machine.arrays.named(name) != null || machine.capabilities.exists(name)) {
            add(isEnabled(name));
        } else if (machine.raster.isHint(name)) {
            add(machine.raster.hint(name));
        } else {
            lookUpLimit(name);
            lookUpVertex(name);
            lookUpArray(name);
            lookUpRaster(name);
            lookUpFragment(name);
            lookUpFog(errors.strict ? 0 : name);
        }
        if (count == 0) {
            errors.invalidEnum("no such state");
        } else if (errors.checkOutput(output, op == Op.GET_BOOLEANV ? count : 4L * count)) {
            for (int i = 0; i < count; i++) {
                switch (op) {
                    case GET_BOOLEANV -> output.putByte(i, values[i] != 0 ? GL_TRUE : GL_FALSE);
                    case GET_FLOATV -> output.putWord(i, Float.floatToIntBits((float) values[i]));
                    default ->
                        output.putWord(i, (int) Math.floor(normalised ? 0xFFFFFFFFL * values[i] / 2 : values[i] + 0.5));
                }
            }
        }
    }

    private void lookUpLimit(int name) {
        switch (name) {
            case GL_MAX_LIST_NESTING -> add(machine.nestingLimit);
            case GL_MAX_LIGHTS -> add(machine.lightingState.lightCount);
            case GL_MAX_TEXTURE_SIZE -> add(TextureImages.MAX_SIDE);
            case GL_MAX_TEXTURE_UNITS -> add(DrawState.TEXTURE_UNITS);
            case GL_MAX_MODELVIEW_STACK_DEPTH -> add(machine.transforms.modelView.limit);
            case GL_MAX_PROJECTION_STACK_DEPTH -> add(machine.transforms.projection.limit);
            case GL_MAX_VIEWPORT_DIMS -> add(TileGrid.MAX_SIDE, TileGrid.MAX_SIDE);
            case GL_MAX_ELEMENTS_VERTICES, GL_MAX_ELEMENTS_INDICES -> add(Integer.MAX_VALUE);
            case GL_SUBPIXEL_BITS -> add(Vertex.SUBPIXEL_BITS);
            case GL_RED_BITS, GL_GREEN_BITS, GL_BLUE_BITS, GL_ALPHA_BITS, GL_STENCIL_BITS -> add(8);
            case GL_DEPTH_BITS -> add(24);
            case GL_ALIASED_POINT_SIZE_RANGE, GL_ALIASED_LINE_WIDTH_RANGE -> add(1, RasterState.GREATEST_SIZE);
            case GL_SMOOTH_POINT_SIZE_RANGE -> add(RasterState.LEAST_SMOOTH_SIZE, RasterState.GREATEST_SMOOTH_POINT);
            case GL_SMOOTH_LINE_WIDTH_RANGE -> add(RasterState.LEAST_SMOOTH_SIZE, RasterState.GREATEST_SIZE);
            case GL_SMOOTH_POINT_SIZE_GRANULARITY, GL_SMOOTH_LINE_WIDTH_GRANULARITY -> add(1.0 / Vertex.SUBPIXELS);
            default -> {}
        }
    }

    private void lookUpVertex(int name) {
        Transforms transforms = machine.transforms;
        RasterPosition raster = machine.rasterPosition;
        int unit = machine.units.activeUnit;
        switch (name) {
            case GL_CURRENT_COLOR -> addNormalised(machine.current[VertexSource.COLOUR], 4);
            case GL_CURRENT_NORMAL -> addNormalised(machine.current[VertexSource.NORMAL], 3);
            case GL_CURRENT_TEXTURE_COORDS -> add(machine.current[VertexSource.TEXTURE + unit], 4);
            case GL_CURRENT_RASTER_COLOR -> addNormalised(raster.colour, 4);
            case GL_CURRENT_RASTER_TEXTURE_COORDS -> {
                add(raster.value(Vertex.TEXTURE + 2 * unit), raster.value(Vertex.TEXTURE + 2 * unit + 1));
                add(0, 1);
            }
            case GL_LIGHT_MODEL_AMBIENT -> addNormalised(machine.lighting.sceneAmbient, 4);
            case GL_MATRIX_MODE -> add(transforms.mode);
            case GL_MODELVIEW_STACK_DEPTH -> add(transforms.modelView.depth);
            case GL_PROJECTION_STACK_DEPTH -> add(transforms.projection.depth);
            case GL_MODELVIEW_MATRIX -> add(transforms.modelView.top, Matrices.FLOATS);
            case GL_PROJECTION_MATRIX -> add(transforms.projection.top, Matrices.FLOATS);
            case GL_DEPTH_RANGE -> addNormalised(transforms.depthRange, 2);
            case GL_LIST_BASE -> add(machine.listBase);
            default -> {}
        }
    }

    private void lookUpArray(int name) {
        VertexArray[] arrays = machine.arrays.source.arrays;
        switch (name) {
            case GL_VERTEX_ARRAY_SIZE -> add(arrays[VertexSource.POSITION].size);
            case GL_VERTEX_ARRAY_TYPE -> add(arrays[VertexSource.POSITION].type);
            case GL_VERTEX_ARRAY_STRIDE -> add(arrays[VertexSource.POSITION].stride);
            case GL_NORMAL_ARRAY_TYPE -> add(arrays[VertexSource.NORMAL].type);
            case GL_NORMAL_ARRAY_STRIDE -> add(arrays[VertexSource.NORMAL].stride);
            case GL_COLOR_ARRAY_SIZE -> add(arrays[VertexSource.COLOUR].size);
            case GL_COLOR_ARRAY_TYPE -> add(arrays[VertexSource.COLOUR].type);
            case GL_COLOR_ARRAY_STRIDE -> add(arrays[VertexSource.COLOUR].stride);
            case GL_TEXTURE_COORD_ARRAY_SIZE -> add(machine.arrays.coordinates().size);
            case GL_TEXTURE_COORD_ARRAY_TYPE -> add(machine.arrays.coordinates().type);
            case GL_TEXTURE_COORD_ARRAY_STRIDE -> add(machine.arrays.coordinates().stride);
            case GL_CLIENT_ACTIVE_TEXTURE -> add(GL_TEXTURE0 + machine.arrays.activeUnit);
            default -> {}
        }
    }

    private void lookUpRaster(int name) {
        RasterState raster = machine.raster;
        switch (name) {
            case GL_VIEWPORT -> addBox(raster.viewport);
            case GL_POINT_SIZE -> add(raster.pointSize);
            case GL_LINE_WIDTH -> add(raster.lineWidth);
            case GL_LINE_STIPPLE_PATTERN -> add(raster.lineStipplePattern);
            case GL_LINE_STIPPLE_REPEAT -> add(raster.lineStippleFactor);
            case GL_CULL_FACE_MODE -> add(raster.cullFace);
            case GL_FRONT_FACE -> add(raster.frontFace);
            case GL_SHADE_MODEL -> add(raster.shadeModel);
            case GL_POLYGON_OFFSET_FACTOR -> add(raster.offsetFactor);
            case GL_POLYGON_OFFSET_UNITS -> add(raster.offsetUnits);
            case GL_UNPACK_ALIGNMENT -> add(machine.rows.unpackAlignment);
            case GL_PACK_ALIGNMENT -> add(machine.rows.packAlignment);
            case GL_ACTIVE_TEXTURE -> add(GL_TEXTURE0 + machine.units.activeUnit);
            case GL_TEXTURE_BINDING_2D -> add(machine.units.active().texture.name);
            default -> {}
        }
    }

    private void lookUpFragment(int name) {
        FragmentState fragment = machine.fragment;
        switch (name) {
            case GL_SCISSOR_BOX -> addBox(fragment.scissor);
            case GL_ALPHA_TEST_FUNC -> add(fragment.alphaFunction);
            case GL_ALPHA_TEST_REF -> addNormalised(fragment.alphaReference);
            case GL_STENCIL_FUNC -> add(fragment.stencilFunction);
            case GL_STENCIL_REF -> add(fragment.stencilReference);
            case GL_STENCIL_VALUE_MASK -> add(fragment.stencilValueMask);
            case GL_STENCIL_WRITEMASK -> add(fragment.stencilWriteMask);
            case GL_STENCIL_FAIL -> add(fragment.stencilFail);
            case GL_STENCIL_PASS_DEPTH_FAIL -> add(fragment.stencilDepthFail);
            case GL_STENCIL_PASS_DEPTH_PASS -> add(fragment.stencilPass);
            case GL_STENCIL_CLEAR_VALUE -> add(fragment.clearStencil);
            case GL_DEPTH_FUNC -> add(fragment.depthFunction);
            case GL_DEPTH_WRITEMASK -> add(fragment.depthWrite);
            case GL_DEPTH_CLEAR_VALUE -> addNormalised(fragment.clearDepth);
            case GL_BLEND_SRC -> add(fragment.blendSource);
            case GL_BLEND_DST -> add(fragment.blendDestination);
            case GL_COLOR_CLEAR_VALUE -> addNormalised(fragment.clearColour, 4);
            case GL_COLOR_WRITEMASK -> {
                add(fragment.colourMask >> 16 & 1, fragment.colourMask >> 8 & 1);
                add(fragment.colourMask & 1, fragment.colourMask >>> 31);
            }
            default -> {}
        }
    }

    private void lookUpFog(int name) {
        switch (name) {
            case GL_FOG_MODE -> add(machine.fog.mode);
            case GL_FOG_DENSITY -> add(machine.fog.density);
            case GL_FOG_START -> add(machine.fog.start);
            case GL_FOG_END -> add(machine.fog.end);
            case GL_FOG_COLOR -> addNormalised(machine.fog.colour, 4);
            default -> {}
        }
    }

    private void add(double value) {
        values[count++] = value;
    }

    private void add(boolean value) {
        add(value ? 1 : 0);
    }

    private void add(double first, double second) {
        add(first);
        add(second);
    }

    private void add(float[] vector, int length) {
        for (int i = 0; i < length; i++) {
            add(vector[i]);
        }
    }

    private void addBox(int[] box) {
        add(box[0], box[1]);
        add(box[2], box[3]);
    }

    private void addNormalised(float value) {
        normalised = true;
        add(value);
    }

    private void addNormalised(float[] vector, int length) {
        normalised = true;
        add(vector, length);
    }
}
