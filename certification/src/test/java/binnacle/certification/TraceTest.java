package binnacle.certification;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import binnacle.sc.GL;
import binnacle.sc.GlContext;
import binnacle.sc.Kernels;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TraceTest {
    private static final int ORANGE = 0xFFFF3300;
    private static final String HEAD = "trace 1\nsize 2 1\nframe\n";
    private static final String LEFT_HALF = """
            trace 1
            size 2 1 # 45° café
            data corners f32 -1 -1  0 -1e0  0.0 +1  -1 1
            glEnableClientState GL_VERTEX_ARRAY
            glVertexPointer 2 0x1406 0 @corners

            frame
            glClear GL_COLOR_BUFFER_BIT|256
            glColor4fv 1 0.2 0 1
            glDrawArrays GL_TRIANGLE_FAN 0 4
            """;

    @TempDir
    Path folder;

    private final List<String> errors = new ArrayList<>();

    // [utest->req~saved-text~1]
    @Test
    void aFileAsPeopleSaveItReadsLikeACleanOne() throws IOException {
        List<byte[]> variants = List.of(
                LEFT_HALF.getBytes(UTF_8),
                LEFT_HALF.getBytes(ISO_8859_1),
                ("\uFEFF" + LEFT_HALF).getBytes(UTF_8),
                ("\uFEFF" + LEFT_HALF).getBytes(UTF_16LE),
                ("\uFEFF" + LEFT_HALF).getBytes(UTF_16BE),
                LEFT_HALF.getBytes(UTF_16LE),
                LEFT_HALF.replace("\n", "\r\n").getBytes(UTF_8),
                LEFT_HALF.replace('\n', '\r').getBytes(UTF_8),
                LEFT_HALF.replace(" ", "\t\u00A0").strip().getBytes(UTF_8),
                ("\n# made by hand\n  " + LEFT_HALF).getBytes(UTF_8),
                LEFT_HALF.toLowerCase(Locale.ROOT).getBytes(UTF_8),
                LEFT_HALF.toUpperCase(Locale.ROOT).getBytes(UTF_8),
                LEFT_HALF.replace("@corners", "@Corners").getBytes(UTF_8));
        for (byte[] variant : variants) {
            assertThat(play(Files.write(folder.resolve("a.trace"), variant), 1)).containsExactly(ORANGE, 0);
        }
    }

    @Test
    void setUpRunsOnceAndStateCarriesOver() throws IOException {
        String moving = LEFT_HALF.replace("frame", "glTranslatef -1 0 0\nframe\nglTranslatef 1 0 0") + "frame\n";
        assertThat(play(write(moving), 2)).containsExactly(ORANGE, 0);
        assertThat(play(write(moving), 3)).containsExactly(0, ORANGE);
    }

    @Test
    void aNameDefinedAgainAppliesToTheLinesAfterIt() throws IOException {
        Files.createDirectory(folder.resolve("images"));
        Files.write(folder.resolve("images/b.bin"), new byte[] {0, 0, -1, -1});
        Path trace = write(HEAD + """
                data p u32 0xFF0033FF
                glDrawPixels 1 1 GL_RGBA GL_UNSIGNED_BYTE @p
                data p u8 file images\\b.bin
                glBitmap 0 0 0 0 1 0 null
                glDrawPixels 1 1 GL_RGBA GL_UNSIGNED_BYTE @p
                """);
        assertThat(play(trace, 1)).containsExactly(ORANGE, 0xFF0000FF);
        assertThat(errors).isEmpty();
    }

    @Test
    void anEnumThatTheContextRefusesIsAGlErrorAtItsLine() throws IOException {
        play(write(HEAD + "glEnable GL_MAP1_VERTEX_3\n\nglActiveTexture GL_TEXTURE9_ARB"), 1);
        assertThat(errors).containsExactly("4 glEnable", "6 glActiveTexture");
    }

    @Test
    void everyCommandOfTheContextIsPlayedAsItself() throws IOException {
        for (Method method : GlContext.class.getMethods()) {
            if (method.getName().startsWith("gl")) {
                assertThat(Call.named(method.getName())).hasToString(method.getName());
            }
        }
        for (Call call : Call.values()) {
            String line = call.form()
                    .replaceAll("[A-Z]+(?= |$)|0\\|1", "1")
                    .replace("@1", "null")
                    .replace("and its floats", "1");
            int floats = line.contains("and") ? Integer.parseInt(line.replaceAll(".*and (\\d+).*", "$1")) : 0;
            String arguments = line.replaceFirst("^\\w+", "").replaceAll("and .*", " 0".repeat(floats));
            errors.clear();
            play(write(HEAD + "glBegin GL_LINES\n" + call + arguments + "\nglEnd"), 1);
            assertThat(errors).as(call.form()).isSubsetOf("5 " + call, "6 glEnd");
        }
    }

    @Test
    void queriesAndGeneratorsAreWrittenWithoutTheirOutput() throws IOException {
        play(write(HEAD + """
                        glGenTextures 2000
                        glGenLists 2
                        glGetFloatv GL_PROJECTION_MATRIX
                        glGetBooleanv GL_PROJECTION_MATRIX
                        glGetPointerv GL_VERTEX_ARRAY_POINTER
                        glPixelStorei GL_PACK_ALIGNMENT 8
                        glGetPolygonStipple
                        glReadPixels 0 0 101 100 GL_RGBA GL_UNSIGNED_BYTE
                        """), 1);
        assertThat(errors).isEmpty();
    }

    @Test
    void theContextsConstantsHaveOpenGlsValues() throws IllegalAccessException {
        for (Field constant : GL.class.getFields()) {
            if (constant.getType() == int.class) {
                assertThat(GlEnums.valueOf(constant.getName()))
                        .as(constant.getName())
                        .isEqualTo(constant.getInt(null));
            }
        }
    }

    @Test
    void theConfigurationHasRoomForTheTracesTexturesAndLists() throws IOException {
        StringBuilder text = new StringBuilder(HEAD + "data v f32" + " 0".repeat(200_000) + "\n");
        text.append("data i u16 0 1 65000\n");
        for (int name = 1; name <= 3; name++) {
            text.append("glBindTexture GL_TEXTURE_2D %d\n".formatted(name))
                    .append("glTexImage2D GL_TEXTURE_2D 0 GL_RGB 2048 1024 0 GL_RGB GL_UNSIGNED_BYTE null\n")
                    .append("glEnableClientState GL_VERTEX_ARRAY\nglVertexPointer 2 GL_FLOAT 0 @v\n")
                    .append("glNewList %d GL_COMPILE\nglDrawArrays GL_TRIANGLES 0 99999\n".formatted(name))
                    .append("glDrawElements GL_TRIANGLES 3 GL_UNSIGNED_SHORT @i\n".repeat(20))
                    .append("glDrawPixels 400 400 GL_RGBA GL_UNSIGNED_BYTE @v\nglEndList\n");
        }
        play(write(text.toString()), 3);
        assertThat(errors).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '"', textBlock = """
            glFrob 1;                        unknown call 'glFrob'
            glClear(0);                      without brackets
            glEnable GL_FROB;                glEnable: unknown enum 'GL_FROB'
            glVertex2f 1;                    too few arguments
            glVertex2f 1 2 3;                too many arguments from '3' on
            glVertex2f 1,5 2;                write a decimal point
            glLoadMatrixf 1 0 0;             needs 16 floats here, not 3
            glLightfv GL_LIGHT0 GL_POSITION 0 0 1; needs 4 floats
            glClear 1.5;                     '1.5' is not a whole number
            glClear 1|;                      is not a whole number
            glClear 4294967296;              is outside
            glPolygonStipple @nothing;       no data line before this one defines 'nothing'
            glPolygonStipple 7;              write @NAME or null
            data a f64 1;                    unknown data type 'f64'
            data a u8 1 256;                 '256' is outside -128 to 255
            data a;                          too few words
            data a u8 file gone.bin;         cannot read 'gone.bin': no such file
            data a u8 file .;                is not a plain file
            data a f32 file three.bin;       has 3 bytes
            size 4 4;                        a second 'size'
            frame 2;                         one word too many
            """)
    void aBadLineIsNamedWithItsCause(String line, String cause) throws IOException {
        Files.write(folder.resolve("three.bin"), new byte[3]);
        isRefused(write(HEAD.replace("\n", "\r\n") + line + "\nglEnd\n"), "line 4: ", cause);
    }

    @Test
    void aBadFileIsNamedWithItsCause() throws IOException {
        isRefused(folder.resolve("gone.trace"), "no such file");
        isRefused(folder, "cannot read");
        isRefused(write(" \n"), "empty");
        isRefused(write("size 1 1"), "line 1: ", "starts with 'trace 1'");
        isRefused(write("trace 2"), "version '2'");
        isRefused(write("trace 1\nframe"), "no size");
        isRefused(write("trace 1\nsize 1 1"), "no frame");
        isRefused(write("trace 1\nsize 0 1"), "line 2: ", "'0' is outside 1 to");
        isRefused(write("trace 1\nsize 8 100000"), "line 2: ", "'100000' is outside");
        isRefused(write("\u007FELF\2\1\1"), "not text");
        isRefused(write(HEAD + "x".repeat(2000)), "line 4: ", "longer than");
    }

    @Test
    void aTraceReadsNoFileOutsideItsFolder() throws IOException {
        Path outside = Files.write(folder.resolve("outside.bin"), new byte[4]);
        Path inner = Files.createDirectory(folder.resolve("inner"));
        Files.createSymbolicLink(inner.resolve("link.bin"), outside);
        for (String path :
                List.of("../outside.bin", "../gone.bin", "..\\outside.bin", outside.toString(), "link.bin")) {
            Path trace = Files.writeString(inner.resolve("a.trace"), HEAD + "data a u8 file " + path);
            isRefused(trace, "line 4: ", "outside the trace's folder");
        }
    }

    @Test
    void hugeFilesAreRefusedUnread() throws IOException {
        Path huge = folder.resolve("huge.bin");
        try (RandomAccessFile sparse = new RandomAccessFile(huge.toFile(), "rw")) {
            sparse.setLength(3L << 30);
        }
        isRefused(huge, "at most 1024 MB");
        isRefused(write(HEAD + "data a u8 file huge.bin"), "line 4: ", "at most 512 MB of data");
    }

    private Path write(String text) throws IOException {
        return Files.writeString(folder.resolve("a.trace"), text);
    }

    private int[] play(Path file, int frames) throws IOException {
        Trace trace = Trace.read(file);
        try (GlContext gl = new GlContext(trace.config().kernels(Kernels.SCALAR).primitives(256))) {
            TracePlayer player = new TracePlayer(trace, gl);
            gl.setDebugListener((call, error, reason) -> errors.add(player.line() + " " + call));
            for (int frame = 1; frame < frames; frame++) {
                player.nextFrame();
            }
            return player.nextFrame().pixels().clone();
        }
    }

    private static void isRefused(Path file, String... phrases) {
        assertThatThrownBy(() -> Trace.read(file))
                .isInstanceOf(TraceException.class)
                .hasMessageStartingWith(file + ": ")
                .hasMessageContainingAll(phrases);
    }
}
