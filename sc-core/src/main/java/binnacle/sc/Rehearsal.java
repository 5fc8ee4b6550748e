package binnacle.sc;

import static binnacle.sc.GL.GL_ADD;
import static binnacle.sc.GL.GL_ALPHA;
import static binnacle.sc.GL.GL_ALPHA_TEST;
import static binnacle.sc.GL.GL_ALWAYS;
import static binnacle.sc.GL.GL_BLEND;
import static binnacle.sc.GL.GL_CLAMP_TO_EDGE;
import static binnacle.sc.GL.GL_COLOR_BUFFER_BIT;
import static binnacle.sc.GL.GL_COLOR_INDEX;
import static binnacle.sc.GL.GL_COLOR_INDEX8_EXT;
import static binnacle.sc.GL.GL_CULL_FACE;
import static binnacle.sc.GL.GL_DECAL;
import static binnacle.sc.GL.GL_DECR;
import static binnacle.sc.GL.GL_DEPTH_BUFFER_BIT;
import static binnacle.sc.GL.GL_DEPTH_TEST;
import static binnacle.sc.GL.GL_DST_ALPHA;
import static binnacle.sc.GL.GL_EXP;
import static binnacle.sc.GL.GL_EXP2;
import static binnacle.sc.GL.GL_FLAT;
import static binnacle.sc.GL.GL_FOG;
import static binnacle.sc.GL.GL_FOG_MODE;
import static binnacle.sc.GL.GL_FRONT;
import static binnacle.sc.GL.GL_INCR;
import static binnacle.sc.GL.GL_INVERT;
import static binnacle.sc.GL.GL_KEEP;
import static binnacle.sc.GL.GL_LESS;
import static binnacle.sc.GL.GL_LIGHT0;
import static binnacle.sc.GL.GL_LIGHTING;
import static binnacle.sc.GL.GL_LINEAR;
import static binnacle.sc.GL.GL_LINEAR_MIPMAP_LINEAR;
import static binnacle.sc.GL.GL_LINEAR_MIPMAP_NEAREST;
import static binnacle.sc.GL.GL_LINES;
import static binnacle.sc.GL.GL_LINE_SMOOTH;
import static binnacle.sc.GL.GL_LINE_STIPPLE;
import static binnacle.sc.GL.GL_LUMINANCE_ALPHA;
import static binnacle.sc.GL.GL_MODULATE;
import static binnacle.sc.GL.GL_NEAREST;
import static binnacle.sc.GL.GL_NEAREST_MIPMAP_LINEAR;
import static binnacle.sc.GL.GL_NEAREST_MIPMAP_NEAREST;
import static binnacle.sc.GL.GL_NEVER;
import static binnacle.sc.GL.GL_ONE;
import static binnacle.sc.GL.GL_ONE_MINUS_SRC_ALPHA;
import static binnacle.sc.GL.GL_POINT_SMOOTH;
import static binnacle.sc.GL.GL_POLYGON;
import static binnacle.sc.GL.GL_POLYGON_OFFSET_FILL;
import static binnacle.sc.GL.GL_POLYGON_STIPPLE;
import static binnacle.sc.GL.GL_PROJECTION;
import static binnacle.sc.GL.GL_REPEAT;
import static binnacle.sc.GL.GL_REPLACE;
import static binnacle.sc.GL.GL_RGBA;
import static binnacle.sc.GL.GL_SCISSOR_TEST;
import static binnacle.sc.GL.GL_SMOOTH;
import static binnacle.sc.GL.GL_SRC_ALPHA;
import static binnacle.sc.GL.GL_SRC_ALPHA_SATURATE;
import static binnacle.sc.GL.GL_SRC_COLOR;
import static binnacle.sc.GL.GL_STENCIL_BUFFER_BIT;
import static binnacle.sc.GL.GL_STENCIL_TEST;
import static binnacle.sc.GL.GL_TEXTURE_2D;
import static binnacle.sc.GL.GL_TEXTURE_ENV;
import static binnacle.sc.GL.GL_TEXTURE_ENV_MODE;
import static binnacle.sc.GL.GL_TEXTURE_MAG_FILTER;
import static binnacle.sc.GL.GL_TEXTURE_MIN_FILTER;
import static binnacle.sc.GL.GL_TEXTURE_WRAP_S;
import static binnacle.sc.GL.GL_TEXTURE_WRAP_T;
import static binnacle.sc.GL.GL_TRIANGLES;
import static binnacle.sc.GL.GL_TRIANGLE_STRIP;
import static binnacle.sc.GL.GL_UNSIGNED_BYTE;
import static binnacle.sc.GL.GL_ZERO;

import binnacle.sc.data.Block;
import binnacle.sc.data.Limits;
import binnacle.sc.schedule.KernelSet;
import java.util.Arrays;
import java.util.List;

/**
 * Tiny seeded frames that between them take every path of every kernel. Playing them loads and compiles it all ahead of
 * need, so that a state first used in flight finds no cold code.
 */
final class Rehearsal implements AutoCloseable {
    static final List<String> NAMES = List.of(
            "depth",
            "stencil",
            "textures",
            "mipmaps",
            "blending",
            "blend factors and alpha test",
            "smooth lines",
            "large primitives",
            "points, lines, images and fog",
            "meshes",
            "whole tiles",
            "anti-aliased depth",
            "anti-aliased stencil",
            "anti-aliasing in any state");
    static final int ACTS = NAMES.size();

    /** The acts from this one on are anti-aliased repeats of the first ones; the one before fills a tile. */
    static final int PLAIN_ACTS = 11;

    private static final int WIDTH = 18;
    private static final int HEIGHT = 14;
    private static final int TEXTURE_SIDE = 16;
    private static final int RIBBON_VERTICES = 36;
    private static final int PALETTED = 2;
    private static final int ONE_CHANNEL = 3;
    private static final int TWO_CHANNELS = 4;
    private static final int[] FILTERS = {
        GL_NEAREST_MIPMAP_NEAREST, GL_LINEAR_MIPMAP_NEAREST, GL_NEAREST_MIPMAP_LINEAR, GL_LINEAR_MIPMAP_LINEAR
    };
    private static final int[] ENVIRONMENTS = {GL_ADD, GL_BLEND, GL_DECAL, GL_REPLACE};
    private static final int[] STENCIL_OPERATIONS = {GL_KEEP, GL_ZERO, GL_REPLACE, GL_INCR, GL_DECR, GL_INVERT};
    private static final int[][] USUAL_BLENDS = {
        {GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA},
        {GL_SRC_ALPHA, GL_ONE},
        {GL_SRC_ALPHA_SATURATE, GL_ONE},
        {GL_ONE, GL_ONE_MINUS_SRC_ALPHA}
    };
    private static final int[] FOG_MODES = {GL_LINEAR, GL_EXP, GL_EXP2};
    private static final int[] CAPABILITIES = {
        GL_DEPTH_TEST,
        GL_STENCIL_TEST,
        GL_BLEND,
        GL_ALPHA_TEST,
        GL_TEXTURE_2D,
        GL_SCISSOR_TEST,
        GL_CULL_FACE,
        GL_FOG,
        GL_LIGHTING,
        GL_LINE_SMOOTH,
        GL_POINT_SMOOTH,
        GL_LINE_STIPPLE,
        GL_POLYGON_STIPPLE,
        GL_POLYGON_OFFSET_FILL
    };

    private final GlContext plain;
    private final GlContext antiAliased;

    /** Each act draws from numbers of its own, so that leaving out the last ones changes no other. */
    private final long[] seeds = new long[ACTS];

    /** Whichever of those the act draws on. */
    private GlContext gl;

    /** Just one tile, for the kernels that only large triangles reach. */
    private final GlContext tile;

    private final byte[] noise = new byte[4 * TEXTURE_SIDE * TEXTURE_SIDE];
    private long seed = 1;

    /** @param acts how many acts will be played: {@link #ACTS} or {@link #PLAIN_ACTS} */
    Rehearsal(KernelSet kernels, int acts) {
        KernelChoice choice = new KernelChoice(kernels);
        GlConfig config =
                GlConfig.of(WIDTH, HEIGHT).textureBytes(1 << 13).listBytes(0).primitives(64);
        plain = new GlContext(config, choice, Limits.REHEARSAL);
        antiAliased = acts > PLAIN_ACTS
                ? new GlContext(config.samples(16).retainedTriangles(64), choice, Limits.REHEARSAL)
                : plain;
        tile = new GlContext(
                GlConfig.of(Block.TILE_SIDE, Block.TILE_SIDE)
                        .textureBytes(1 << 8)
                        .listBytes(0)
                        .primitives(2),
                choice,
                Limits.REHEARSAL);
        for (int i = 0; i < noise.length; i++) {
            noise[i] = (byte) below(256);
        }
        tile.glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 4, 4, 0, GL_RGBA, GL_UNSIGNED_BYTE, noise);
        tile.glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, GL_NEAREST);
        tile.glTexEnvi(GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE, GL_REPLACE);
        tile.glEnable(GL_DEPTH_TEST);
        tile.glEnable(GL_SCISSOR_TEST);
        tile.glMatrixMode(GL_PROJECTION);
        tile.glFrustumf(-1, 1, -1, 1, 1, 4);
        gl = antiAliased;
        setStage();
        gl = plain;
        setStage();
    }

    /** Changes the kernels for the takes to come. */
    void use(KernelSet kernels) {
        for (GlContext context : List.of(plain, antiAliased, tile)) {
            context.use(new KernelChoice(kernels));
        }
    }

    private void setStage() {
        gl.glBindTexture(GL_TEXTURE_2D, PALETTED);
        gl.glColorTableEXT(GL_TEXTURE_2D, GL_RGBA, 16, GL_RGBA, GL_UNSIGNED_BYTE, noise);
        defineLevels(GL_COLOR_INDEX8_EXT, GL_COLOR_INDEX);
        gl.glBindTexture(GL_TEXTURE_2D, ONE_CHANNEL);
        defineLevels(GL_ALPHA, GL_ALPHA);
        gl.glBindTexture(GL_TEXTURE_2D, TWO_CHANNELS);
        defineLevels(GL_LUMINANCE_ALPHA, GL_LUMINANCE_ALPHA);
        gl.glBindTexture(GL_TEXTURE_2D, 1);
        defineLevels(GL_RGBA, GL_RGBA);
        gl.glPolygonStipple(noise);
        gl.glScissor(1, 2, WIDTH - 5, HEIGHT - 3);
        gl.glEnable(GL_LIGHT0);
        gl.glMatrixMode(GL_PROJECTION);
        gl.glLoadIdentity();
        gl.glFrustumf(-0.5f, 0.5f, -0.5f, 0.5f, 1, 4);
    }

    /** Draws one take of an act. The picture depends on all takes before it, and on nothing else. */
    Picture play(int act, int take) {
        seed = seeds[act] + act;
        Picture picture = draw(act, take);
        seeds[act] = seed;
        return picture;
    }

    private Picture draw(int act, int take) {
        if (act == PLAIN_ACTS - 1) {
            return acrossTile(take);
        }
        gl = act < PLAIN_ACTS ? plain : antiAliased;
        for (int capability : CAPABILITIES) {
            gl.glDisable(capability);
        }
        gl.glColorMask(true, true, take % 8 != 7, true);
        gl.glDepthMask(take % 4 != 3);
        gl.glStencilMask(0xFF);
        gl.glShadeModel(take % 2 == 0 ? GL_SMOOTH : GL_FLAT);
        if (take % 3 != 0) {
            gl.glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT);
        }
        // Each draw is a run of its own: many short calls reach the compiler with the least garbage.
        for (int draw = 0; draw < 3; draw++) {
            gl.glDepthFunc(GL_LESS + (take + draw) % 7);
            gl.glColorMask(true, draw != 1, true, true);
            perform(act < ACTS - 1 ? act % PLAIN_ACTS : below(PLAIN_ACTS));
        }
        return gl.finishFrame();
    }

    @Override
    public void close() {
        plain.close();
        antiAliased.close();
        tile.close();
    }

    /** Wide triangles, one or two to a run: facing the eye, in perspective, and textured. Now and then one fills the tile. */
    private Picture acrossTile(int take) {
        tile.glDepthMask(true);
        tile.glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, take % 5 < 2 ? GL_LINEAR : GL_NEAREST);
        tile.glClear(GL_DEPTH_BUFFER_BIT);
        for (int kind = 0; kind < 3; kind++) {
            tile.glDepthMask(kind == 1);
            // Where the scissor cuts through blocks, those that a triangle fills are listed like any other.
            tile.glScissor(take % 4 == 3 ? 1 : 0, 0, Block.TILE_SIDE, Block.TILE_SIDE);
            if (kind == 2) {
                tile.glEnable(GL_TEXTURE_2D);
            }
            tile.glBegin(GL_TRIANGLES);
            float depth = kind == 0 || (kind == 2 && take % 5 == 4) ? 0 : 0.5f;
            wideTriangle(take % 64 == 2 + kind ? 12 : take % 2 == 0 ? 2.5f : 1.5f, depth, take % 5 > 2);
            if (take % 3 != 0) {
                wideTriangle(1, depth, false);
            }
            tile.glEnd();
            // Later triangles may hide a wrong pixel, so it changes them.
            seed += Arrays.hashCode(tile.finishFrame().pixels());
        }
        tile.glDisable(GL_TEXTURE_2D);
        return tile.finishFrame();
    }

    private void wideTriangle(float size, float depth, boolean fades) {
        float left = -size + within(0.2f);
        float bottom = -size / 4 + within(0.5f);
        for (int corner = 0; corner < 3; corner++) {
            float w = 2 + within(depth);
            float x = left + 0.8f * size * corner;
            float y = bottom + (corner == 1 ? size * 0.6f : within(0.1f));
            tile.glColor4ub(below(256), below(256), below(256), fades ? below(256) : 255);
            tile.glTexCoord2f(within(1), within(1));
            tile.glVertex3f(w * x, w * y, -w);
        }
    }

    private void perform(int act) {
        switch (act) {
            case 0 -> gl.glEnable(GL_DEPTH_TEST);
            case 1 -> stencil();
            case 2 -> texture(below(2) == 0 ? GL_NEAREST : GL_LINEAR, GL_MODULATE);
            case 3 -> texture(FILTERS[below(FILTERS.length)], ENVIRONMENTS[below(ENVIRONMENTS.length)]);
            case 4 -> {
                int[] factors = USUAL_BLENDS[below(USUAL_BLENDS.length)];
                blend(factors[0], factors[1]);
            }
            case 5 -> {
                blend(GL_DST_ALPHA + below(5), GL_SRC_COLOR + below(6));
                gl.glEnable(GL_ALPHA_TEST);
                gl.glAlphaFunc(GL_NEVER + below(8), 0.5f);
            }
            case 6 -> {
                gl.glEnable(GL_LINE_SMOOTH);
                primitive(GL_LINES, 2, 0.2f);
                return;
            }
            case 7 -> {
                backdrop();
                return;
            }
            case 9 -> {
                mesh();
                return;
            }
            default -> {
                miscellany();
                return;
            }
        }
        primitive(GL_TRIANGLES, 3, below(8) == 0 ? 3 : 0.3f);
    }

    private void stencil() {
        int kind = below(4);
        gl.glEnable(GL_STENCIL_TEST);
        if (kind == 0) {
            gl.glEnable(GL_DEPTH_TEST);
        } else {
            gl.glDisable(GL_DEPTH_TEST);
        }
        gl.glStencilMask(kind == 1 ? 0 : 0xFF);
        gl.glStencilFunc(kind == 3 ? GL_ALWAYS : GL_NEVER + below(8), below(3), 0xFF);
        gl.glStencilOp(
                STENCIL_OPERATIONS[below(6)],
                STENCIL_OPERATIONS[below(6)],
                kind == 3 ? GL_REPLACE : STENCIL_OPERATIONS[below(6)]);
    }

    private void texture(int minify, int environment) {
        gl.glEnable(GL_TEXTURE_2D);
        gl.glBindTexture(GL_TEXTURE_2D, 1 + below(4));
        gl.glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, minify);
        gl.glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, minify <= GL_LINEAR ? minify : GL_NEAREST + below(2));
        gl.glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, below(2) == 0 ? GL_REPEAT : GL_CLAMP_TO_EDGE);
        gl.glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_T, below(2) == 0 ? GL_REPEAT : GL_CLAMP_TO_EDGE);
        gl.glTexEnvi(GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE, environment);
    }

    private void blend(int source, int destination) {
        gl.glEnable(GL_BLEND);
        gl.glBlendFunc(source, destination);
    }

    /** What has no vector kernel of its own, in a mix of states. */
    private void miscellany() {
        gl.glEnable(CAPABILITIES[below(CAPABILITIES.length)]);
        if (below(2) == 0) {
            gl.glEnable(GL_FOG);
        }
        gl.glFogi(GL_FOG_MODE, FOG_MODES[below(FOG_MODES.length)]);
        gl.glLineWidth(1 + below(3));
        gl.glLineStipple(1 + below(2), below(1 << 16));
        gl.glRasterPos3f(within(0.5f), within(0.5f), -2);
        switch (below(6)) {
            case 0 -> gl.glBitmap(5, 3, 0, 0, 1, 0, noise);
            case 1 -> gl.glDrawPixels(3, 3, GL_RGBA, GL_UNSIGNED_BYTE, noise);
            case 2 -> gl.glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT);
            default -> primitive(below(GL_POLYGON + 1), 4, below(8) == 0 ? 2 : 0.2f);
        }
    }

    /** A gradient that faces the eye, one in perspective, and a tint over both. Each is a run of its own. */
    private void backdrop() {
        gl.glColorMask(true, true, true, true);
        gl.glShadeModel(GL_SMOOTH);
        for (int layer = 0; layer < 3; layer++) {
            int shade = below(256);
            gl.glScissor(0, 0, WIDTH, HEIGHT - layer);
            gl.glEnable(GL_SCISSOR_TEST);
            if (layer == 2) {
                blend(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
            }
            gl.glBegin(GL_TRIANGLES);
            for (int corner = 0; corner < 6; corner++) {
                gl.glColor4ub(shade, layer == 2 ? shade : below(256), 200, 100);
                float x = corner == 0 || corner == 2 || corner == 5 ? -1.2f : 1.2f;
                float y = corner < 2 || corner == 3 ? -1.2f : 1.2f;
                gl.glVertex3f(x, y, layer == 1 ? within(0.2f) - 2 : -2);
            }
            gl.glEnd();
        }
        gl.glDisable(GL_BLEND);
        gl.glScissor(1, 2, WIDTH - 5, HEIGHT - 3);
    }

    /** A ribbon long enough for the kernels of geometry. Now and then a vertex lies behind the eye. */
    private void mesh() {
        float y = within(0.7f);
        if (below(2) == 0) {
            gl.glEnable(GL_CULL_FACE);
        }
        gl.glCullFace(GL_FRONT + below(2));
        gl.glBegin(GL_TRIANGLE_STRIP);
        for (int vertex = 0; vertex < RIBBON_VERTICES; vertex++) {
            gl.glColor4f(within(1.2f), within(1.2f), within(1.2f), 1);
            gl.glVertex3f(0.08f * vertex - 1.3f, y + within(0.2f), below(128) == 0 ? 1 : within(0.2f) - 2);
        }
        gl.glEnd();
    }

    private void primitive(int mode, int vertices, float reach) {
        float x = within(0.7f);
        float y = within(0.7f);
        float texels = below(2) == 0 ? 0.1f : 1.5f;
        // Some primitives face the eye, or have one alpha, as kernels have paths for those.
        float depth = below(3) == 0 ? 0 : Math.min(reach, 1.5f);
        int alpha = below(512);
        gl.glBegin(mode);
        for (int vertex = 0; vertex < vertices; vertex++) {
            gl.glColor4ub(below(256), below(256), below(256), alpha < 256 ? alpha : below(256));
            gl.glTexCoord2f(within(texels), within(texels));
            gl.glVertex3f(x + within(reach), y + within(reach), within(depth) - 2);
        }
        gl.glEnd();
    }

    private void defineLevels(int internalFormat, int format) {
        for (int level = 0; TEXTURE_SIDE >> level > 0; level++) {
            int side = TEXTURE_SIDE >> level;
            gl.glTexImage2D(GL_TEXTURE_2D, level, internalFormat, side, side, 0, format, GL_UNSIGNED_BYTE, noise);
        }
    }

    private float within(float reach) {
        return (below(2001) - 1000) * reach / 1000;
    }

    private int below(int limit) {
        seed = seed * 6364136223846793005L + 1442695040888963407L;
        return (int) (seed >>> 33) % limit;
    }
}
