package binnacle.sc;

import static binnacle.sc.GL.*;

import java.util.Random;

/** A seeded heap of flat triangles in mixed states. Its vertices lie on the subpixel grid, so a shift moves them exactly. */
record Clutter(int seed) {
    private static final int[] OPERATIONS = {GL_KEEP, GL_ZERO, GL_REPLACE, GL_INCR, GL_DECR, GL_INVERT};
    private static final int[] DEPTH_FUNCTIONS = {GL_LESS, GL_LESS, GL_LEQUAL, GL_GREATER, GL_ALWAYS};
    private static final int EVERY_BUFFER = GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT;

    void draw(Screen screen) {
        draw(screen, 0, 0);
    }

    /** Draws it so that each pixel's centre shows what lies this far from it. */
    void draw(Screen screen, float shiftX, float shiftY) {
        GlContext gl = screen.gl;
        Random random = new Random(seed * 0x9E3779B97F4A7C15L);
        gl.glClearColor(0.2f, 0.4f, 0.6f, 1);
        gl.glClearDepthf(0.7f);
        gl.glClear(EVERY_BUFFER);
        for (int draw = 0; draw < 10; draw++) {
            chooseState(screen, random);
            if (random.nextInt(8) == 0) {
                gl.glClearColor(1, 0.5f, 0, 0.5f);
                gl.glClear(EVERY_BUFFER & random.nextInt());
            }
            gl.glBegin(random.nextBoolean() ? GL_TRIANGLES : GL_TRIANGLE_STRIP);
            screen.colour(random.nextInt());
            int reach = new int[] {2, 15, 60}[random.nextInt(3)] * 256;
            int x = random.nextInt(screen.width * 256);
            int y = random.nextInt(screen.height * 256);
            for (int vertex = random.nextInt(4) == 0 ? 60 : 6; vertex > 0; vertex--) {
                gl.glVertex3f(
                        (x + random.nextInt(-reach, reach)) / 256f - shiftX,
                        (y + random.nextInt(-reach, reach)) / 256f - shiftY,
                        random.nextFloat(-0.9f, 0.9f));
            }
            gl.glEnd();
        }
        for (int feature :
                new int[] {GL_DEPTH_TEST, GL_STENCIL_TEST, GL_BLEND, GL_ALPHA_TEST, GL_SCISSOR_TEST, GL_POLYGON_STIPPLE
                }) {
            gl.glDisable(feature);
        }
        gl.glColorMask(true, true, true, true);
        gl.glDepthMask(true);
        gl.glStencilMask(0xFF);
    }

    private static void chooseState(Screen screen, Random random) {
        GlContext gl = screen.gl;
        screen.set(GL_DEPTH_TEST, random.nextInt(3) > 0);
        gl.glDepthFunc(DEPTH_FUNCTIONS[random.nextInt(DEPTH_FUNCTIONS.length)]);
        gl.glDepthMask(random.nextInt(5) > 0);
        screen.set(GL_POLYGON_OFFSET_FILL, random.nextInt(6) == 0);
        gl.glPolygonOffset(random.nextInt(2), 3);
        screen.set(GL_STENCIL_TEST, random.nextInt(4) == 0);
        gl.glStencilFunc(GL_LESS + random.nextInt(7), random.nextInt(2), 0xFF);
        gl.glStencilOp(OPERATIONS[random.nextInt(6)], OPERATIONS[random.nextInt(6)], OPERATIONS[random.nextInt(6)]);
        gl.glStencilMask(random.nextInt(4) == 0 ? 1 : 0xFF);
        screen.set(GL_BLEND, random.nextInt(3) == 0);
        gl.glBlendFunc(GL_SRC_ALPHA, random.nextBoolean() ? GL_ONE : GL_ONE_MINUS_SRC_ALPHA);
        screen.set(GL_ALPHA_TEST, random.nextInt(5) == 0);
        gl.glAlphaFunc(GL_GREATER, 0.4f);
        screen.set(GL_SCISSOR_TEST, random.nextInt(4) == 0);
        gl.glScissor(random.nextInt(40), random.nextInt(30), 70, 33);
        byte[] stipple = new byte[128];
        random.nextBytes(stipple);
        gl.glPolygonStipple(stipple);
        screen.set(GL_POLYGON_STIPPLE, random.nextInt(8) == 0);
        int channels = random.nextInt(6) == 0 ? random.nextInt(2) * 5 : 15;
        gl.glColorMask((channels & 1) != 0, (channels & 2) != 0, (channels & 4) != 0, (channels & 8) != 0);
    }
}
