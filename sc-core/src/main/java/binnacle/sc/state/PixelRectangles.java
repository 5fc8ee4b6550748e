package binnacle.sc.state;

import static binnacle.sc.GL.GL_COLOR;
import static binnacle.sc.GL.GL_RGBA;
import static binnacle.sc.GL.GL_UNSIGNED_BYTE;

import binnacle.sc.binning.Binner;
import binnacle.sc.data.ClientData;
import binnacle.sc.data.DrawState;
import binnacle.sc.data.Patch;
import binnacle.sc.data.Scene;
import binnacle.sc.data.SceneQueue;
import binnacle.sc.data.Shape;
import binnacle.sc.data.Vertex;
import binnacle.sc.output.Target;

/** Draws, copies and reads rectangles of pixels. A drawn one is copied into scenes, a strip at a time. */
// [impl->req~pixel-rectangles~1]
final class PixelRectangles {
    private static final int STRIP_WORDS = 1 << 14;

    private final Errors errors;
    private final RasterPosition raster;
    private final PixelRows rows;
    private final Snapshots snapshots;
    private final TextureUnits units;
    private final Binner binner;
    private final SceneQueue queue;
    private final Target target;

    /** The window position of the source's first pixel, and the part of the window that it is drawn on. */
    private long originX;

    private long originY;
    private int left;
    private int bottom;
    private int right;
    private int top;

    PixelRectangles(
            Errors errors,
            RasterPosition raster,
            PixelRows rows,
            Snapshots snapshots,
            TextureUnits units,
            Binner binner,
            SceneQueue queue,
            Target target) {
        this.errors = errors;
        this.raster = raster;
        this.rows = rows;
        this.snapshots = snapshots;
        this.units = units;
        this.binner = binner;
        this.queue = queue;
        this.target = target;
    }

    void bitmap(Call call) {
        if (errors.checkSize(call.integer(0), call.integer(1)) && raster.valid) {
            if (call.data.holder() != null) {
                place(Math.floor(raster.x - call.real(2)), Math.floor(raster.y - call.real(3)));
                draw(call, Shape.BITMAP, 0, 0, call.integer(0), call.integer(1), false);
            }
            raster.x += call.real(4);
            raster.y += call.real(5);
        }
    }

    void drawPixels(Call call) {
        if (checkFormat(call.integer(2), call.integer(3))
                && errors.checkSize(call.integer(0), call.integer(1))
                && raster.valid) {
            place(Math.ceil(raster.x - 0.5), Math.ceil(raster.y - 0.5));
            draw(call, Shape.IMAGE, 0, 0, call.integer(0), call.integer(1), false);
        }
    }

    void copyPixels(Call call) {
        long x = call.integer(0);
        long y = call.integer(1);
        if ((call.integer(4) == GL_COLOR || errors.invalidEnum("only GL_COLOR can be copied"))
                && errors.checkSize(call.integer(2), call.integer(3))
                && raster.valid) {
            queue.drain();
            place(Math.ceil(raster.x - 0.5), Math.ceil(raster.y - 0.5));
            originX -= x;
            originY -= y;
            // A strip may be drawn before the next is read, so take the rows in the order that overwrites none too
            // soon.
            long sourceRight = Math.min(x + call.integer(2), target.grid.width);
            long sourceTop = Math.min(y + call.integer(3), target.grid.height);
            draw(call, Shape.IMAGE, Math.max(x, 0), Math.max(y, 0), sourceRight, sourceTop, originY > 0);
        }
    }

    void readPixels(Call call) {
        long x = call.integer(0);
        long y = call.integer(1);
        int format = call.integer(4);
        int components = PixelRows.components(format);
        long rowBytes = (long) call.integer(2) * components;
        if (!checkFormat(format, call.integer(5))
                || !errors.checkSize(call.integer(2), call.integer(3))
                || !errors.checkOutput(call.data, PixelRows.bytes(rowBytes, call.integer(3), rows.packAlignment))) {
            return;
        }
        queue.drain();
        int from = Math.clamp(x, 0, target.grid.width);
        int count = Math.clamp(x + call.integer(2), from, target.grid.width) - from;
        for (long row = Math.max(y, 0); count > 0 && row < Math.min(y + call.integer(3), target.grid.height); row++) {
            long offset = (row - y) * PixelRows.pitch(rowBytes, rows.packAlignment) + (from - x) * components;
            rows.pack(target.pixels, target.rowStart((int) row) + from, count, -1, format, call.data, offset);
        }
    }

    private boolean checkFormat(int format, int type) {
        return ((errors.strict ? format == GL_RGBA : PixelRows.isColourFormat(format)) && type == GL_UNSIGNED_BYTE)
                || errors.invalidEnum("the format or the type is not supported");
    }

    /** A position that is not a number is taken as far outside. */
    private void place(double x, double y) {
        originX = Double.isNaN(x) ? Integer.MAX_VALUE : (int) x;
        originY = Double.isNaN(y) ? Integer.MAX_VALUE : (int) y;
    }

    /** Draws a part of the source, given in its own pixels. */
    private void draw(Call call, int shape, long fromX, long fromY, long toX, long toY, boolean downwards) {
        DrawState state = snapshots.forShape(shape);
        if (!Snapshots.touchesPixels(state)) {
            return;
        }
        left = Math.clamp(originX + fromX, state.get(DrawState.CLIP_LEFT), state.get(DrawState.CLIP_RIGHT));
        right = Math.clamp(originX + toX, left, state.get(DrawState.CLIP_RIGHT));
        bottom = Math.clamp(originY + fromY, state.get(DrawState.CLIP_BOTTOM), state.get(DrawState.CLIP_TOP));
        top = Math.clamp(originY + toY, bottom, state.get(DrawState.CLIP_TOP));
        while (left < right && bottom < top) {
            int height = Math.min(top - bottom, STRIP_WORDS / Patch.rowWords(shape, right - left));
            if (downwards) {
                top -= height;
                addStrip(call, state, top, height);
            } else {
                addStrip(call, state, bottom, height);
                bottom += height;
            }
        }
        units.markUsed(state, queue.sceneNumber());
    }

    private void addStrip(Call call, DrawState state, int y, int height) {
        int shape = state.get(DrawState.SHAPE);
        int width = right - left;
        Scene scene = binner.prepare(state, 1, Patch.words(shape, width, height));
        int vertex = scene.vertexEnd;
        int patch = scene.patchEnd;
        System.arraycopy(raster.vertex, 0, scene.vertices, vertex, Vertex.WORDS);
        scene.vertexEnd += Vertex.WORDS;
        scene.patchEnd += Patch.words(shape, width, height);
        scene.patches[patch + Patch.X] = left;
        scene.patches[patch + Patch.Y] = y;
        scene.patches[patch + Patch.WIDTH] = width;
        scene.patches[patch + Patch.HEIGHT] = height;
        for (int row = 0; row < height; row++) {
            int at = patch + Patch.ROWS + row * Patch.rowWords(shape, width);
            readRow(call, (int) (left - originX), (int) (y + row - originY), width, scene.patches, at);
        }
        binner.addPatch(vertex, patch);
    }

    private void readRow(Call call, int column, int row, int width, int[] into, int at) {
        ClientData data = call.data;
        if (call.op == Op.COPY_PIXELS) {
            System.arraycopy(target.pixels, target.rowStart(row) + column, into, at, width);
        } else if (call.op == Op.DRAW_PIXELS) {
            long components = PixelRows.components(call.integer(2));
            long offset = row * PixelRows.pitch(call.integer(0) * components, call.alignment) + column * components;
            rows.unpack(data, offset, call.integer(2), width, into, at);
        } else {
            long offset = row * PixelRows.pitch((call.integer(0) + 7L) >> 3, call.alignment);
            for (int done = 0; done < width; done += 32) {
                into[at + done / 32] = PixelRows.bitmapWord(data, offset, column + done, column + width);
            }
        }
    }
}
