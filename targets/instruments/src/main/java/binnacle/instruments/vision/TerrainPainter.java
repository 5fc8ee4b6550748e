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

    private static final Programs WHOLE = new Programs(Program.FIXED);
    /** Half of a checkerboard's pixels get no depth, so all that is tested against it must skip them. */
    private static final Programs HALF = new Programs(Program.FIXED.coverageShader(Checkerboard.EVERYWHERE));

    private final Facets facets;
    private final Skyline skyline;
    private Camera camera = new Camera();
    private Programs programs = WHOLE;
    private boolean checkerboard;

    private record Programs(Program plain, Program gridded, Program banded) {
        Programs(Program plain) {
            this(
                    plain,
                    plain.pixelShader(new TerrainShader(false)).varyings(2),
                    plain.pixelShader(new TerrainShader(true)));
        }
    }

    TerrainPainter(Facets facets) {
        this.facets = facets;
        skyline = new Skyline(facets);
    }

    void draw(Canvas canvas, Camera through, boolean everyOtherPixel) {
        camera = through;
        checkerboard = everyOtherPixel;
        programs = checkerboard ? HALF : WHOLE;
        canvas.drawDirectly(this);
    }

    @Override
    public void accept(GlContext gl) {
        gl.glMatrixMode(GL_PROJECTION);
        gl.glLoadMatrixf(camera.matrix);
        gl.glClear(GL_DEPTH_BUFFER_BIT);
        gl.glEnable(GL_DEPTH_TEST);
        gl.glDepthFunc(GL_LEQUAL);
        gl.glEnableClientState(GL_VERTEX_ARRAY);
        gl.glVertexPointer(3, GL_FLOAT, 0, facets.positions);
        gl.glEnableClientState(GL_COLOR_ARRAY);
        drawKnown(gl);
        gl.useProgram(programs.plain());
        drawUnknown(gl);
        if (gl.config().samples() == 1) {
            drawSkyline(gl);
        }
        if (checkerboard) {
            gl.reconstruct();
        }
        gl.useProgram(Program.FIXED);
        gl.glDisableClientState(GL_COLOR_ARRAY);
        gl.glDisableClientState(GL_VERTEX_ARRAY);
        gl.glDepthFunc(GL_LESS);
        gl.glDisable(GL_DEPTH_TEST);
    }

    /** The cheapest triangles go first, so that the dearest are not shaded where those hide them. */
    private void drawKnown(GlContext gl) {
        gl.glColorPointer(3, GL_UNSIGNED_BYTE, 4, facets.colors.tinted);
        gl.useProgram(programs.plain());
        draw(gl, facets.plain);

        gl.glColorPointer(4, GL_UNSIGNED_BYTE, 0, facets.colors.tinted);
        gl.glEnableClientState(GL_TEXTURE_COORD_ARRAY);
        gl.glTexCoordPointer(2, GL_FLOAT, 0, facets.grid);
        gl.useProgram(programs.gridded());
        draw(gl, facets.gridded);

        gl.glColorPointer(4, GL_UNSIGNED_BYTE, 0, facets.colors.bare);
        gl.glClientActiveTexture(GL_TEXTURE1);
        gl.glEnableClientState(GL_TEXTURE_COORD_ARRAY);
        gl.glTexCoordPointer(2, GL_FLOAT, 0, facets.colors.clearance);
        gl.useProgram(programs.banded());
        draw(gl, facets.banded);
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
