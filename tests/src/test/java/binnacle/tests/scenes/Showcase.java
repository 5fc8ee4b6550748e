package binnacle.tests.scenes;

import static binnacle.sc.GL.*;
import static binnacle.tests.scenes.Textures.wave;

import binnacle.sc.GlContext;
import java.util.Locale;
import java.util.Random;

/** The project's own scenes, for goldens, the comparison with Mesa and the benchmarks. Each moves in every frame. */
public enum Showcase implements Scene.Maker {
    /** A few large triangles with a bilinear texture, through the near plane: the cost is in the pixels. */
    TUNNEL {
        @Override
        public Scene on(GlContext gl) {
            lookAhead(gl);
            gl.glEnable(GL_TEXTURE_2D);
            gl.glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
            Textures.upload(
                    gl, GL_RGB, 256, (u, v, c) -> 0.55 + 0.4 * wave(2 * u + c / 7.0) * wave(3 * v + wave(u) / 3));
            Mesh walls = new Mesh(8, 4, 2, (u, v) -> new double[] {2 * wave(u + 0.25), 2 * wave(u), 3 - 25 * v});
            return frame -> {
                startFrame(gl);
                gl.glRotatef(14, 0, 1, 0);
                gl.glRotatef(10f + 2 * frame, 0, 0, 1);
                walls.draw(gl);
            };
        }
    },
    /** 49,152 lit and culled triangles with a highlight: the cost is in the geometry. */
    KNOT {
        @Override
        public Scene on(GlContext gl) {
            lookAhead(gl);
            light(gl);
            gl.glColor4f(0.9f, 0.5f, 0.1f, 1);
            gl.glMaterialfv(GL_FRONT_AND_BACK, GL_SPECULAR, new float[] {0.7f, 0.7f, 0.7f, 1});
            gl.glMaterialf(GL_FRONT_AND_BACK, GL_SHININESS, 30);
            Mesh knot = new Mesh(768, 32, 1, (u, v) -> {
                double ring = 1.5 + 0.6 * wave(3 * u + 0.25) + 0.28 * wave(v + 0.25);
                return new double[] {ring * wave(2 * u + 0.25), ring * wave(2 * u), 0.8 * wave(3 * u) + 0.28 * wave(v)};
            });
            return frame -> {
                startFrame(gl);
                gl.glTranslatef(0, 0, -5.2f);
                gl.glRotatef(25f + 3 * frame, 1, 0.4f, 0);
                knot.draw(gl);
            };
        }
    },
    /** 18,432 lit triangles under two mipmapped textures, in fog. */
    HILLS {
        @Override
        public Scene on(GlContext gl) {
            lookAhead(gl);
            light(gl);
            gl.glEnable(GL_FOG);
            gl.glFogf(GL_FOG_DENSITY, 0.04f);
            gl.glFogfv(GL_FOG_COLOR, SKY);
            mipmapped(gl, GL_TEXTURE0, GL_RGB, (u, v, c) -> 0.5 + 0.2 * wave(c / 3.0) + 0.2 * wave(u + c * v));
            mipmapped(gl, GL_TEXTURE1, GL_LUMINANCE, (u, v, c) -> 0.9 + 0.1 * wave(4 * u) * wave(4 * v));
            Mesh ground = new Mesh(96, 96, 4, (u, v) -> {
                double height = wave(3 * u + v) * wave(2 * v) + 0.3 * wave(11 * u) * wave(7 * v + u);
                return new double[] {40 * u - 20, height, 20 - 40 * v};
            });
            return frame -> {
                startFrame(gl);
                gl.glRotatef(18, 1, 0, 0.3f);
                gl.glTranslatef(0.1f * frame, -3.5f, -9);
                ground.draw(gl);
            };
        }
    },
    /** 6,000 small blended triangles with a colour at each corner. */
    CONFETTI {
        @Override
        public Scene on(GlContext gl) {
            Random random = new Random(1);
            float[] corners = new float[6000 * 6];
            for (int i = 0; i < corners.length; i++) {
                corners[i] =
                        i % 6 < 2 ? 2.4f * random.nextFloat() - 1.2f : corners[i - 2] + (random.nextFloat() - 0.5f) / 5;
            }
            byte[] colours = new byte[2 * corners.length];
            random.nextBytes(colours);
            gl.glEnableClientState(GL_VERTEX_ARRAY);
            gl.glVertexPointer(2, GL_FLOAT, 0, corners);
            gl.glEnableClientState(GL_COLOR_ARRAY);
            gl.glColorPointer(4, GL_UNSIGNED_BYTE, 0, colours);
            gl.glEnable(GL_BLEND);
            gl.glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
            return frame -> {
                gl.glClear(GL_COLOR_BUFFER_BIT);
                gl.glLoadIdentity();
                gl.glRotatef(0.5f * frame, 0, 0, 1);
                gl.glDrawArrays(GL_TRIANGLES, 0, corners.length / 2);
            };
        }
    },
    /** Twelve round instruments: smooth lines, stencil and display lists, in many small draws. */
    DIALS {
        @Override
        public Scene on(GlContext gl) {
            return new Dials(gl);
        }
    };

    private static final float[] SKY = {0.55f, 0.7f, 0.9f, 1};

    /** The name in files and tables. */
    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }

    private static void lookAhead(GlContext gl) {
        gl.glMatrixMode(GL_PROJECTION);
        gl.glFrustumf(-0.36f, 0.36f, -0.27f, 0.27f, 0.5f, 60);
        gl.glMatrixMode(GL_MODELVIEW);
        gl.glEnable(GL_DEPTH_TEST);
        gl.glClearColor(SKY[0], SKY[1], SKY[2], 1);
    }

    private static void light(GlContext gl) {
        for (int feature : new int[] {GL_LIGHTING, GL_LIGHT0, GL_COLOR_MATERIAL, GL_CULL_FACE}) {
            gl.glEnable(feature);
        }
        gl.glLightfv(GL_LIGHT0, GL_POSITION, new float[] {0.5f, 0.8f, 0.6f, 0});
    }

    private static void mipmapped(GlContext gl, int unit, int format, Textures.Pattern pattern) {
        gl.glActiveTexture(unit);
        gl.glBindTexture(GL_TEXTURE_2D, 1 + unit - GL_TEXTURE0);
        gl.glEnable(GL_TEXTURE_2D);
        gl.glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR_MIPMAP_LINEAR);
        Textures.upload(gl, format, 256, pattern);
    }

    private static void startFrame(GlContext gl) {
        gl.glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
        gl.glLoadIdentity();
    }
}
