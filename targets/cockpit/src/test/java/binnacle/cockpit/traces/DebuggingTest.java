package binnacle.cockpit.traces;

import static binnacle.cockpit.Run.binnacle;
import static org.assertj.core.api.Assertions.assertThat;

import binnacle.cockpit.Run;
import binnacle.display.Png;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DebuggingTest {
    private static final String SCALAR = "--kernels=scalar";

    /** List 1 covers the top half and list 2 calls it. The pointer has moved on by the time that they run. */
    private static final String SCENE = """
            trace 1
            size 4 4
            data top f32 -9 0 9 0 0 9
            data bottom f32 -9 0 9 0 0 -9
            data two u8 1
            glEnableClientState GL_VERTEX_ARRAY
            glVertexPointer 2 GL_FLOAT 0 @top
            glNewList 1 GL_COMPILE
            glDrawArrays GL_TRIANGLES 0 3
            glEndList
            glNewList 2 GL_COMPILE
            glColor4f 0 1 0 1
            glCallList 1
            glEndList
            glVertexPointer 2 GL_FLOAT 0 @bottom
            frame
            glClearColor 0 0 1 1
            glClear GL_COLOR_BUFFER_BIT
            frame
            glColor4f 1 0 0 1
            glDrawArrays GL_TRIANGLES 0 3
            glEnable GL_DEPTH_TEST
            glListBase 1
            glCallLists 1 GL_UNSIGNED_BYTE @two
            glColor4f 1 1 1 1
            glCallList 1
            glDisable GL_DEPTH_TEST
            glColor4f 0 1 0 1
            glBegin GL_POINTS
            glVertex2f -0.75 0.75
            glEnd
            glClear GL_DEPTH_BUFFER_BIT
            glEnable GL_SCISSOR_TEST
            glScissor 2 0 2 4
            glClear GL_COLOR_BUFFER_BIT
            """;

    @TempDir
    Path folder;

    // [utest->req~explain-pixel~1]
    @Test
    void explainListsListedHiddenAndIdleDrawsButNotThoseThatMiss() throws IOException {
        Run run = binnacle("render", trace("a", SCENE), "--frame=1", "--explain=0,0", SCALAR);

        assertThat(run.assertSucceeded().out()).isEqualTo("""
                #0000ffff  at the start
                #00ff00ff  draw 2, line 9: glDrawArrays GL_TRIANGLES 0 3 (in a list called from line 13, from line 24)
                #00ff00ff  draw 3, line 9: glDrawArrays GL_TRIANGLES 0 3 (in a list called from line 26); \
                stopped by the depth test
                #00ff00ff  draw 4, line 29: glBegin GL_POINTS; no change
                #00ff00ff  draw 5, line 32: glClear GL_DEPTH_BUFFER_BIT; no change
                #00ff00ff  in the picture
                """);
    }

    @Test
    void explainRefusesAPixelThatIsNotThere() throws IOException {
        for (String pixel : new String[] {"4,0", "0,4", "-1,0", "1", "1,2,3", "99999999999,1"}) {
            binnacle("render", trace("a", SCENE), "--explain=" + pixel, SCALAR).assertRefused("from 0,0 to 3,3");
        }
        binnacle("render", trace("a", SCENE)).assertRefused("--out");
    }

    @Test
    void listsThatNeverEndAreRefused() throws IOException {
        Path endless = trace(
                "a",
                "trace 1\nsize 1 1\nglNewList 1 GL_COMPILE\nglCallList 1\nglCallList 1\nglEndList\nframe\nglCallList 1");

        Run run = binnacle("render", endless, "--explain=0,0", SCALAR);

        assertThat(run.exitCode()).isEqualTo(2);
        assertThat(run.err()).contains("line 8: the display lists make more than");
    }

    // [utest->req~diff-finds-the-draw~1]
    @Test
    void diffNamesTheFrameTheDrawAndTheCall() throws IOException {
        Path picture = folder.resolve("difference.png");

        Run run = diff(SCENE.replaceFirst("glColor4f 0 1 0 1", "glColor4f 0 0.996 0 1"), "--out=" + picture);

        assertThat(run.exitCode()).isEqualTo(1);
        assertThat(run.out()).isEqualTo("""
                Frame 1 is the first that differs. In B, 3 of 16 pixels differ; (1, 0) is #00fe00, not #00ff00; \
                off by up to 1.
                Draw 2 is the first after which the pictures differ:
                  A, line 9: glDrawArrays GL_TRIANGLES 0 3 (in a list called from line 13, from line 24)
                  B, line 9: glDrawArrays GL_TRIANGLES 0 3 (in a list called from line 13, from line 24)
                The first call that differs:
                  A, line 12: glColor4f 0 1 0 1
                  B, line 12: glColor4f 0 0.996 0 1
                """);
        assertThat(Png.read(picture).pixel(1, 0)).isEqualTo(0xFFFF00FF);
    }

    @Test
    void diffTellsEachKindOfDifference() throws IOException {
        assertThat(diff("# a comment\n" + SCENE + "glFlush\n").assertSucceeded().out())
                .contains("are the same");
        assertThat(diff(SCENE.replace("0 0 -9", "0 0 -0.1")).out())
                .contains("Draw 1 ", "value 5 of the data is -9 in A and -0.1 in B");
        assertThat(diff(SCENE.replace("0 0 1 1", "0 0 1 0")).out()).contains("Frame 0 ", "only alpha", "line 17");
        assertThat(diff(SCENE + "glDrawArrays GL_TRIANGLES 0 3\n").out()).contains("Draw 7 ", "A, no more draws");
        assertThat(diff(SCENE + "frame\n").out()).contains("Frame 2 ", "only B has it");
        assertThat(diff(SCENE.replace("size 4 4", "size 2 8")).out()).contains("the size is 2x8, not 4x4");
        diff("trace 1\nfrob", "--threads=1").assertRefused("b.trace: line 2");
        diff(SCENE, "--out=" + folder.resolve("b.trace")).assertRefused("the trace itself");
    }

    private Run diff(String other) throws IOException {
        return diff(other, "--threads=1");
    }

    private Run diff(String other, String option) throws IOException {
        return binnacle("diff", trace("a", SCENE), trace("b", other), SCALAR, option);
    }

    private Path trace(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name + ".trace"), text);
    }
}
