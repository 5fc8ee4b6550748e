package binnacle.cockpit;

import static binnacle.cockpit.Run.binnacle;
import static org.assertj.core.api.Assertions.assertThat;

import binnacle.cockpit.controls.Action;
import binnacle.cockpit.panel.PanelFile;
import binnacle.instruments.Options;
import binnacle.instruments.Unit;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CheckTest {
    @TempDir
    Path folder;

    private static String manual() throws IOException {
        return Files.readString(Path.of(System.getProperty("binnacle.root"), "docs/panel-file.md"));
    }

    private static String example() throws IOException {
        String manual = manual();
        int start = manual.indexOf("```toml\n") + "```toml\n".length();
        return manual.substring(start, manual.indexOf("```", start));
    }

    private Path file(String text) throws IOException {
        return Files.writeString(folder.resolve("panel.toml"), text);
    }

    @Test
    void theManualsExampleIsRight() throws IOException {
        Path file = file(example());

        assertThat(binnacle("check", file).assertSucceeded().out()).contains("2 pages, 2 sources");
        PanelFile panel = PanelFile.load(file.toString());
        assertThat(panel.layout().units().speed()).isEqualTo(Unit.MPH);
        assertThat(panel.layout().pages().get(1).landscape().get(1).width()).isEqualTo(0.35);
        assertThat(panel.display().fps()).isEqualTo(30);
        assertThat(panel.wiring().buttons().getFirst().action()).isEqualTo(Action.NEXT_KNOB);
    }

    @Test
    void theManualNamesEveryAction() throws IOException {
        for (Action action : Action.values()) {
            String stem = Options.nameOf(action).replaceFirst("^select-|-(up|down)$", "");
            assertThat(manual()).contains(stem);
        }
    }

    // [utest->req~saved-text~1]
    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
    void aFileReadsAlikeHoweverItWasSaved(Charset charset) throws IOException {
        Path file = file(example());
        PanelFile clean = PanelFile.load(file.toString());

        for (String mark : List.of("", "\uFEFF")) {
            for (String lineEnd : List.of("\n", "\r\n", "\r", "\r\r\n", "\u00A0 \n\n")) {
                Files.write(file, (mark + example().replace("\n", lineEnd)).getBytes(charset));
                PanelFile saved = PanelFile.load(file.toString());
                assertThat(List.of(saved.layout(), saved.sources().toString(), saved.display(), saved.wiring()))
                        .isEqualTo(
                                List.of(clean.layout(), clean.sources().toString(), clean.display(), clean.wiring()));
            }
        }
    }

    @Test
    void letterCaseAndUnderscoresDoNotMatter() throws IOException {
        Path file =
                file("[[Page]]\nPanel = 'Six_Pack'\n[UNITS]\nSpeed = 'MPH'\n[[key]]\nkey = 'f1'\naction = 'Next_Page'");

        PanelFile panel = PanelFile.load(file.toString());

        assertThat(panel.layout().pages().getFirst().name()).isEqualTo("six-pack");
        assertThat(panel.layout().units().speed()).isEqualTo(Unit.MPH);
        assertThat(panel.wiring().keys()).containsValue(Action.NEXT_PAGE);
    }

    @Test
    void aDronesUnitsAreMetricWhateverItsPageIsCalled() throws IOException {
        Path file = file("[[page]]\npanel = 'drone'\nname = 'survey'");

        assertThat(PanelFile.load(file.toString()).layout().units().altitude()).isEqualTo(Unit.M);
        assertThat(PanelFile.load("drone,hsi").layout().units().altitude()).isEqualTo(Unit.M);
    }

    @Test
    void anOldCodePageIsHarmlessInACommentAndAMistakeInAValue() throws IOException {
        Path file = folder.resolve("panel.toml");
        Charset windows = Charset.forName("windows-1252");

        binnacle("check", Files.writeString(file, "# 90 °C\n", windows)).assertSucceeded();
        binnacle("check", Files.writeString(file, "[[page]]\npanel = 'pfd'\nname = 'Öl'", windows))
                .assertRefused(":3: ", "UTF-8");
    }

    // [utest->req~panel-mistakes~1]
    @Test
    void everyMistakeIsListedInOrder() throws IOException {
        Path file = file("""
                [dispaly]
                [aircraft]
                vne = "fast"
                [[page]]
                panel = "sixpack"
                [[page.instrument]]
                kind = "dial"
                value = "oil-presure-psi"
                widht = 0.5
                """);

        Run run = binnacle("check", file);

        assertThat(run.exitCode()).isEqualTo(2);
        assertThat(run.err().lines())
                .satisfiesExactly(
                        line -> assertThat(line).contains("panel.toml:1: ", "did you mean \"display\""),
                        line -> assertThat(line).contains(":3: aircraft.vne must be a number"),
                        line -> assertThat(line).contains(":5: ", "did you mean \"six-pack\""),
                        line -> assertThat(line).contains(":8: ", "did you mean \"oil-pressure-psi\""),
                        line -> assertThat(line).contains(":9: ", "did you mean \"width\""));
        binnacle("fly", "--panel", file).assertRefused(":1: ", "4 more");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            version = 2;future = 1                                     | 1 | too new
            version = 1;fps 30                                         | 2 | not TOML
            display = 3                                                | 1 | write [display]
            page = 'pfd'                                               | 1 | write [[page]]
            [display];rotation = 45                                    | 2 | 0, 90, 180, 270
            [display];size = '800'                                     | 2 | such as 800x480
            [display];fps = 0                                          | 2 | from 1 to 240
            [display];device = 'hdmi'                                  | 2 | fb:PATH
            [display];fps = 30;FPS = 20                                | 3 | repeats
            [limits.oil-pressure];max = 1                              | 1 | oil-pressure-psi
            [limits.engine-rpm];warning-abve = 2700                    | 2 | warning-above
            ;;[[source]];format = 'gdl90'                              | 3 | address is missing
            [[source]];address = 'udp:4000';format = 'gdl9'            | 3 | gdl90
            [[source]];address = 'udp:99999'                           | 2 | port
            [[page]];name = 'empty'                                    | 1 | panel is missing
            [[page]];[[page.instrument]];kind = 'dail';value = 1       | 3 | "dial"
            [[page]];[[page.instrument]];kind = 'my.Gauge'             | 3 | class path
            [[page]];[[page.instrument]];kind = 'hsi';x = 0.5;width = 1 | 5 | off the screen
            [[button]];pin = 5;action = 'next-pgae'                    | 3 | "next-page"
            [[button]];pin = 5;action = 'night';[[knob]];pins = [5, 6] | 5 | used twice
            [[knob]];pins = [5]                                        | 2 | list of 2
            [[knob]];adjusts = 'baro'                                  | 1 | pins or axis
            [[key]];key = 'ANY';action = 'night'                       | 2 | unknown key
            [board];buzzer = 'sysfs'                                   | 2 | gpio:PIN
            """)
    void aMistakeHasItsLineAndCause(String lines, int line, String cause) throws IOException {
        binnacle("check", file(lines.replace(';', '\n'))).assertRefused("panel.toml:" + line + ": ", cause);
    }

    @Test
    void whatIsNoPanelFileIsRefused() throws IOException {
        binnacle("check", folder.resolve("none.toml")).assertRefused("none.toml", "no such file");
        binnacle("check", file("\r\n")).assertRefused("is empty");
        binnacle("check", folder).assertRefused("is a folder");
        binnacle("check", file("# long\n".repeat(50_000))).assertRefused("at most 256 kB");
        binnacle("check", file("PNG \0\0\0")).assertRefused("not text");
        assertThat(binnacle("check", file("a = " + "[".repeat(100_000))).exitCode())
                .isEqualTo(2);
    }
}
