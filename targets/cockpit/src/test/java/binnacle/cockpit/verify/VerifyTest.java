package binnacle.cockpit.verify;

import static binnacle.cockpit.Run.binnacle;
import static org.assertj.core.api.Assertions.assertThat;

import binnacle.cockpit.Run;
import binnacle.display.Png;
import binnacle.sc.Picture;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Element;

// [utest->req~verify-is-exact~1]
class VerifyTest {
    private static final String FRAME = "frame\nglClearColor 0.2 0.4 0.6 1\nglClear GL_COLOR_BUFFER_BIT\n";
    private static final String TWO_FRAMES = "trace 1\nsize 8 4\n" + FRAME + FRAME;
    private static final String TWO_PAGES =
            "[display]\nsize = '160x120'\n[[page]]\npanel = 'pfd'\n[[page]]\npanel = 'hsi'\n";

    @TempDir
    Path folder;

    @Test
    void oneWrongBitInATraceAPanelOrAFlightFailsUntilItIsAccepted() throws IOException {
        write("deep/a.TRACE", TWO_FRAMES);
        write("panel.toml", TWO_PAGES);
        write("flight.nmea", flight());
        write("notes.txt", "not a case");
        assertThat(verify().exitCode()).isEqualTo(1);
        assertThat(folder.resolve("goldens")).doesNotExist();
        assertThat(verify("--update").assertSucceeded().out()).contains("3 updated; pictures drawn: 11");
        assertThat(verify("--threads=2").assertSucceeded().out()).contains("3 passed, 0 failed");

        List<String> spoilt =
                List.of("deep/a.TRACE/frame-1.png", "panel.toml/page-2-at-90s.png", "flight.nmea/page-1-at-4s.png");
        for (String name : spoilt) {
            flip(name, 1 << (8 * spoilt.indexOf(name)));
        }

        Run run = verify();
        assertThat(run.exitCode()).isEqualTo(1);
        assertThat(run.out()).contains("0 passed, 3 failed", "frame-1.png: 1 of 32 pixels differ; (7, 3)");
        assertThat(run.out()).contains("page-2-at-90s.png: 1 of 19200", "page-1-at-4s.png: 1 of 384000");
        verify("--update").assertSucceeded();
        verify().assertSucceeded();
    }

    @Test
    void aToleranceForgivesThatManyLevelsAndNoMore() throws IOException {
        write("a.trace", TWO_FRAMES);
        verify("--update");
        flip("a.trace/frame-0.png", 4);

        verify("--tolerance=4").assertSucceeded();
        assertThat(verify("--tolerance=3").exitCode()).isEqualTo(1);
    }

    @Test
    void aGoldenThatNothingDrawsFailsAndOnlyGoldensAreDeleted() throws IOException {
        write("a.trace", TWO_FRAMES);
        write("b.trace", TWO_FRAMES);
        verify("--update");
        write("goldens/b.trace/holiday.png", "mine");
        write("a.trace", "trace 1\nsize 8 4\n" + FRAME);
        Files.delete(folder.resolve("b.trace"));

        assertThat(verify().out()).contains("frame-1.png: nothing draws this golden", "0 passed, 2 failed");
        verify("--update").assertSucceeded();

        assertThat(goldens()).containsExactly("a.trace/frame-0.png", "b.trace/holiday.png");
        verify().assertSucceeded();
    }

    @Test
    void anUpdateLeavesAFolderOfOtherPicturesAlone() throws IOException {
        write("a.trace", TWO_FRAMES);
        write("goldens/film/frame-1.png", "mine");

        verify("--update").assertRefused("has other files");

        assertThat(goldens()).containsExactly("film/frame-1.png");
    }

    @Test
    void aBrokenCaseKeepsItsGoldensAndDoesNotStopTheOthers() throws Exception {
        write("a.trace", TWO_FRAMES);
        write("b.trace", TWO_FRAMES);
        verify("--update");
        write("a.trace", "trace 1\nsize 8 4\nframe\nglFrob\n");

        Run run = verify("--update");

        assertThat(run.exitCode()).isEqualTo(2);
        assertThat(run.out()).contains("a.trace: line 4: unknown call", "1 passed, 0 failed, 1 could not be checked");
        assertThat(goldens()).hasSize(4);
        assertThat(junit().getAttribute("errors")).isEqualTo("1");
    }

    @Test
    void aDamagedGoldenIsAnErrorUntilItIsReplaced() throws IOException {
        write("a.trace", TWO_FRAMES);
        verify("--update");
        write("goldens/a.trace/frame-0.png", "version https://git-lfs");

        assertThat(verify().out()).contains("frame-0.png: cannot read");
        verify("--update").assertSucceeded();
        verify().assertSucceeded();
    }

    @Test
    void listedCasesDrawWhatFlyAndRenderSave() throws IOException {
        write("panel.toml", TWO_PAGES);
        write("flight.txt", flight());
        write("old/b.trace", "broken");
        write("build.log", "no flight");
        write("a.trace", TWO_FRAMES);
        Files.writeString(folder.resolve("verify.toml"), """
                ignore = ["old", "build.log"]

                [[case]]
                Name = "turn"
                flight = "flight.txt,format=nmea"
                panel = "panel.toml"
                page = "hsi"
                at = [2.5, 1]
                size = "200x100"

                [[case]]
                name = "last"
                trace = "a.trace"
                frames = 1
                """.replace("\n", "\r\n"), StandardCharsets.UTF_16);

        verify("--update").assertSucceeded();

        assertThat(goldens()).containsExactly("last/frame-1.png", "turn/page-2-at-1s.png", "turn/page-2-at-2.5s.png");
        Path saved = folder.resolve("saved.png");
        String panel = "--panel=" + folder.resolve("panel.toml");
        binnacle("fly", folder.resolve("flight.txt"), panel, "--page=2", "--at=2.5", "--size=200x100", "--out", saved)
                .assertSucceeded();
        assertThat(saved).hasSameBinaryContentAs(folder.resolve("goldens/turn/page-2-at-2.5s.png"));
    }

    @Test
    void noLinkIsOpenedAndNoCaseLeavesTheGoldensFolder() throws IOException {
        write("live.toml", "[display]\nsize = '64x64'\n[[source]]\naddress = 'serial:/no/such:9600'\n");
        assertThat(verify("--update").assertSucceeded().err()).isEmpty();

        write("verify.toml", "[[case]]\nname = 'a'\nflight = 'serial:/no/such:9600'\n");
        assertThat(verify().out()).contains("no such recording");
        for (String name : List.of("..", "a/../../b", "")) {
            write("verify.toml", "[[case]]\nname = '" + name + "'\n");
            verify("--update").assertRefused("verify.toml:2", "no slash");
        }
    }

    @Test
    void mistakesAreRefusedBeforeAnythingIsDrawn() throws IOException {
        verify().assertRefused("nothing to verify");
        binnacle("verify", folder.resolve("none")).assertRefused("no such folder");
        write("a.trace", TWO_FRAMES);
        verify("--html", folder.resolve("a.trace")).assertRefused("must end in .html");
        verify("--goldens", folder).assertRefused("a folder of their own");
        verify("--samples=3").assertRefused("--samples");
        verify("--tolerance=255").assertRefused("--tolerance 255");
        write("verify.toml", "[[case]]\nname = 'a'\npanle = 'pfd'\n");
        verify().assertRefused("verify.toml:3", "did you mean \"panel\"");
        write("verify.toml", "[[case]]\nname = 'a'\ntrace = 'a.trace'\nframes = [1.5]\n");
        verify().assertRefused("verify.toml:4", "a frame's number");
        write("verify.toml", "version = 2\n");
        verify().assertRefused("verify.toml:1", "version");
    }

    // [utest->req~verify-reports~1]
    @Test
    void bothReportsShowAFailureAndKeepItsNameAsText() throws Exception {
        String name = "<img src=x onerror=alert(1)>\"'&amp;]]>\n%s\u0001.trace";
        write(name, TWO_FRAMES + "glEnd\n");
        verify("--update");
        flip(name + "/frame-0.png", 1);

        verify();

        Element test = (Element) junit().getElementsByTagName("testcase").item(0);
        assertThat(test.getAttribute("name")).isEqualTo(name.replace('\u0001', '\uFFFD'));
        assertThat(test.getElementsByTagName("failure").item(0).getTextContent())
                .contains("1 of 32 pixels");
        assertThat(test.getElementsByTagName("system-err").item(0).getTextContent())
                .contains("GL_INVALID_OPERATION");
        assertThat(junit().getAttribute("failures")).isEqualTo("1");
        assertThat(Files.readString(folder.resolve("verify-report.html")))
                .doesNotContain("<img src=x")
                .contains("&#60;img src=x", "alt=\"expected\"", "alt=\"actual\"", "alt=\"difference\"");
    }

    private Run verify(Object... options) {
        List<Object> arguments = new ArrayList<>(List.of("verify", folder, "--kernels=scalar"));
        arguments.addAll(List.of(options));
        return binnacle(arguments.toArray());
    }

    private Element junit() throws Exception {
        return DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(folder.resolve("verify-report.xml").toFile())
                .getDocumentElement();
    }

    private List<String> goldens() throws IOException {
        Path goldens = folder.resolve("goldens");
        try (Stream<Path> files = Files.walk(goldens)) {
            return files.filter(file -> file.toString().endsWith(".png"))
                    .map(file -> goldens.relativize(file).toString())
                    .sorted()
                    .toList();
        }
    }

    private void flip(String golden, int bit) throws IOException {
        Path file = folder.resolve("goldens").resolve(golden);
        Picture picture = Png.read(file);
        picture.pixels()[picture.pixels().length - 1] ^= bit;
        Png.write(picture, file);
    }

    private void write(String name, String text) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        Files.writeString(folder.resolve(name), text);
    }

    /** Eight seconds of a turn. */
    private static String flight() {
        StringBuilder log = new StringBuilder();
        for (int second = 0; second <= 8; second++) {
            String body = String.format(
                    Locale.ROOT, "GPRMC,12000%d,A,4700.000,N,00800.000,E,90.0,%d.0,010626,,,A", second, 10 * second);
            log.append(String.format("$%s*%02X\r\n", body, body.chars().reduce(0, (a, b) -> a ^ b)));
        }
        return log.toString();
    }
}
