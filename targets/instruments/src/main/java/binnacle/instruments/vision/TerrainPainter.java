package binnacle.instruments.vision;

import static binnacle.sc.GL.*;

import binnacle.instruments.canvas.Canvas;
import binnacle.instruments.canvas.Colors;
import binnacle.sc.GlContext;
import binnacle.sc.stages.Checkerboard;
import binnacle.sc.stages.Program;
import java.util.function.Consumer;

/** Makes the GL calls that draw the facets, and leaves the context's state as the canvas needs it. */
final class TerrainPainter implements Consumer<GlContext> {
    /** No ground has these colours, and stripes that lie flat on the screen give it no shape or distance. */
    private static final int UNKNOWN = 0xFF2A2433;

    private static final int UNKNOWN_STRIPES = 0xFF6A5486;
    private static final byte[] STRIPES = stripes();

    private static final Program GRID =
            Program.FIXED.pixelShader(new TerrainShader(false)).varyings(2);
    private static final Program BANDS = Program.FIXED.pixelShader(new TerrainShader(true));

    /** Only a pixel shader costs less on a checkerboard. What else is drawn in its gaps is replaced with them. */
    private static final Program HALF_GRID = GRID.coverageShader(Checkerboard.EVERYWHERE);

    private static final Program HALF_BANDS = BANDS.coverageShader(Checkerboard.EVERYWHERE);

    private final Facets facets;
    private final Skyline skyline;
    private final int[] box = new int[4];
    private Camera camera = new Camera();
    private boolean checkerboard;

    TerrainPainter(Facets facets) {
        this.facets = facets;
        skyline = new Skyline(facets);
    }

    void draw(Canvas canvas, Camera through, boolean everyOtherPixel) {
        camera = through;
        checkerboard = everyOtherPixel;
        canvas.drawDirectly(this);
    }

    @Override
    public void accept(GlContext gl) {
        // A recorder of traces throws here, before any state has changed.
        gl.useProgram(GRID);
        gl.useProgram(Program.FIXED);
        gl.glMatrixMode(GL_PROJECTION);
        gl.glLoadMatrixf(camera.matrix);
        gl.glClear(GL_DEPTH_BUFFER_BIT);
        gl.glEnable(GL_DEPTH_TEST);
        gl.glDepthFunc(GL_LEQUAL);
        gl.glEnableClientState(GL_VERTEX_ARRAY);
        gl.glVertexPointer(3, GL_FLOAT, 0, facets.positions);
        gl.glEnableClientState(GL_COLOR_ARRAY);
        drawKnown(gl);
        drawUnknown(gl);
        if (gl.config().samples() == 1) {
            drawSkyline(gl);
        }
        if (checkerboard) {
            fillGaps(gl);
        }
        gl.glDisableClientState(GL_COLOR_ARRAY);
        gl.glDisableClientState(GL_VERTEX_ARRAY);
        gl.glDepthFunc(GL_LESS);
        gl.glDisable(GL_DEPTH_TEST);
    }

    /** The cheapest triangles go first, so that the dearest are not shaded where those hide them. */
    private void drawKnown(GlContext gl) {
        gl.glColorPointer(3, GL_UNSIGNED_BYTE, 4, facets.colors.tinted);
        draw(gl, facets.plain);

        gl.glColorPointer(4, GL_UNSIGNED_BYTE, 0, facets.colors.tinted);
        gl.glEnableClientState(GL_TEXTURE_COORD_ARRAY);
        gl.glTexCoordPointer(2, GL_FLOAT, 0, facets.grid);
        gl.useProgram(checkerboard ? HALF_GRID : GRID);
        draw(gl, facets.gridded);

        gl.glColorPointer(4, GL_UNSIGNED_BYTE, 0, facets.colors.bare);
        gl.glClientActiveTexture(GL_TEXTURE1);
        gl.glEnableClientState(GL_TEXTURE_COORD_ARRAY);
        gl.glTexCoordPointer(2, GL_FLOAT, 0, facets.colors.clearance);
        gl.useProgram(checkerboard ? HALF_BANDS : BANDS);
        draw(gl, facets.banded);
        gl.useProgram(Program.FIXED);
        gl.glDisableClientState(GL_TEXTURE_COORD_ARRAY);
        gl.glClientActiveTexture(GL_TEXTURE0);
        gl.glDisableClientState(GL_TEXTURE_COORD_ARRAY);
    }

    private void drawUnknown(GlContext gl) {
        gl.glDisableClientState(GL_COLOR_ARRAY);
        fillUnknown(gl, UNKNOWN);
        gl.glEnable(GL_POLYGON_STIPPLE);
        gl.glPolygonStipple(STRIPES);
        fillUnknown(gl, UNKNOWN_STRIPES);
        gl.glDisable(GL_POLYGON_STIPPLE);
        gl.glEnableClientState(GL_COLOR_ARRAY);
    }

    private void fillUnknown(GlContext gl, int color) {
        int dimmed = Colors.mix(0, color, facets.colors.brightness);
        gl.glColor4f((dimmed >> 16 & 255) / 255f, (dimmed >> 8 & 255) / 255f, (dimmed & 255) / 255f, 1);
        draw(gl, facets.unknown);
    }

    private void drawSkyline(GlContext gl) {
        skyline.find(camera.focalPixels);
        gl.glVertexPointer(3, GL_FLOAT, 0, skyline.positions);
        gl.glColorPointer(4, GL_UNSIGNED_BYTE, 0, skyline.colors);
        gl.glEnable(GL_BLEND);
        gl.glDepthMask(false);
        gl.glDrawElements(GL_TRIANGLES, 6 * skyline.edgeCount, GL_UNSIGNED_SHORT, skyline.corners);
        gl.glDepthMask(true);
        gl.glDisable(GL_BLEND);
    }

    /** The filter costs the same for every pixel, so it is spared the sky. The canvas sets its own scissor again. */
    private void fillGaps(GlContext gl) {
        gl.glGetIntegerv(GL_SCISSOR_BOX, box);
        double top = (Math.max(highest(facets.gridded), highest(facets.banded)) + 1)
                / 2
                * gl.config().height();
        gl.glScissor(box[0], box[1], box[2], Math.clamp((long) top + 2 - box[1], 0, box[3]));
        gl.useProgram(HALF_GRID);
        gl.reconstruct();
        gl.useProgram(Program.FIXED);
    }

    /** How far up the screen triangles may reach, from -1 to 1. */
    private double highest(Triangles triangles) {
        double highest = -1;
        for (int corner = 0; corner < triangles.length; corner++) {
            double reach = camera.screenReach(facets.positions, 3 * triangles.corners[corner]);
            highest = reach > highest ? reach : highest;
        }
        return Math.min(highest, 1);
    }

    private static void draw(GlContext gl, Triangles triangles) {
        gl.glDrawElements(GL_TRIANGLES, triangles.length, GL_UNSIGNED_SHORT, triangles.corners);
    }

    /** Diagonal, and two pixels wide in every eight so that a checkerboard keeps them. */
    private static byte[] stripes() {
        byte[] rows = new byte[32 * 4];
        for (int i = 0; i < rows.length; i++) {
            rows[i] = (byte) (0x0303 >> (i / 4 % 8));
        }
        return rows;
    }
}
