package binnacle.tests.fuzz;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;

import binnacle.certification.Trace;
import binnacle.certification.TraceException;
import binnacle.certification.TracePlayer;
import binnacle.sc.GlConfig;
import binnacle.sc.GlContext;
import binnacle.tests.Checkout;
import binnacle.tests.scenes.Frames;
import binnacle.tests.scenes.RandomPrograms;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Traces. One that is read is also played, on a small target. */
record TraceFuzz(Path folder) implements FuzzTarget {
    private static final int SIDE_MAX = 48;
    private static final int FRAMES_MAX = 3;
    private static final String BY_HAND = """
            trace 1 # Each form of line.
            size 16 16
            data a f32 file a.bin
            data B u16 0 1 0x2 -1
            data c u32 1 2
            glVertexPointer 2 GL_FLOAT 0 @a
            glEnableClientState gl_vertex_array
            glNewList 1 GL_COMPILE
            glDrawElements GL_TRIANGLES 3 GL_UNSIGNED_SHORT @b
            glCallLists 2 GL_UNSIGNED_INT @c
            glEndList
            glTexImage2D GL_TEXTURE_2D 0 GL_RGBA 2 2 0 GL_RGBA GL_UNSIGNED_BYTE null
            frame
            glClear GL_COLOR_BUFFER_BIT|0x100
            glColor4fv nan -inf 1e-3 0x10
            glGenTextures 2
            glReadPixels 0 0 4 4 GL_RGBA GL_UNSIGNED_BYTE
            glGetIntegerv GL_VIEWPORT
            glCallList 1
            """;

    @Override
    public void prepare() throws IOException {
        Inputs.write(folder.resolve("a.bin"), new byte[24]);
    }

    @Override
    public List<byte[]> seeds() throws IOException {
        List<byte[]> seeds = new ArrayList<>(List.of(BY_HAND.getBytes(UTF_8), BY_HAND.getBytes(UTF_16)));
        seeds.add(Files.readAllBytes(Checkout.path("tests/emulated-board/scene.trace")));
        for (int seed = 0; seed < 12; seed++) {
            Path recorded = folder.resolve("seed.trace");
            Frames.record(RandomPrograms.wild(seed), Frames.plain(SIDE_MAX, SIDE_MAX), 1, recorded);
            // Without the textures, which would be most of the text.
            seeds.add(Files.readString(recorded)
                    .replaceAll("(?m)^(data \\S+ u8( \\d+){64}) .*$", "$1")
                    .getBytes(UTF_8));
        }
        return seeds;
    }

    @Override
    public void test(byte[] input) throws IOException {
        Trace trace;
        try {
            trace = Trace.read(Inputs.write(folder.resolve("input.trace"), input));
        } catch (TraceException refusal) {
            return;
        }
        GlConfig asked = trace.config();
        GlConfig small = Frames.plain(Math.min(asked.width(), SIDE_MAX), Math.min(asked.height(), SIDE_MAX));
        try (GlContext gl = new GlContext(small.strict(input.length % 4 == 0))) {
            TracePlayer player = new TracePlayer(trace, gl);
            for (int frame = 0; frame <= Math.min(trace.frameCount(), FRAMES_MAX); frame++) {
                player.nextFrame();
            }
        }
    }
}
