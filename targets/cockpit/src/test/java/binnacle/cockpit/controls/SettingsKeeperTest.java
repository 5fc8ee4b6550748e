package binnacle.cockpit.controls;

import static org.assertj.core.api.Assertions.assertThat;

import binnacle.instruments.PilotSettings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

// [utest->req~settings~1]
@Timeout(60)
class SettingsKeeperTest {
    private final List<String> warnings = new CopyOnWriteArrayList<>();

    @TempDir
    Path folder;

    @Test
    void aChangeReachesTheDiskWithoutAnOrderlyStop() throws Exception {
        Path file = folder.resolve("new/live.settings");
        try (SettingsKeeper keeper = new SettingsKeeper(file, warnings::add)) {
            PilotSettings set = keeper.settings().setBaroInHg(30.12).setHeadingBugDeg(270);
            set.setAltitudeBugFt(4500).setCourseDeg(90).setTrafficRangeNm(20);
            set.setBrightness(0.4).setPage(2).setNight(true);
            keeper.saveChanges();
            while (!Files.exists(file)) {
                Thread.sleep(5);
            }

            try (SettingsKeeper afterPowerCut = new SettingsKeeper(file, warnings::add)) {
                assertThat(afterPowerCut.settings())
                        .usingRecursiveComparison()
                        .ignoringFields("revision", "airspeedBugKt")
                        .isEqualTo(set);
                assertThat(afterPowerCut.settings().airspeedBugKt()).isNaN();
            }
        }
        assertThat(warnings).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "\0\0\0\0",
                "binnacle-settings = 2\nbaro-inhg = 30",
                "binnacle-settings = 1\nbaro-inhg = 30\npage = Infinity",
                "binnacle-settings = 1\nbaro-inhg = 30\n\\u12"
            })
    void aDamagedFileGivesAWarningAndTheDefaults(String text) throws IOException {
        Path file = Files.writeString(folder.resolve("live.settings"), text);

        try (SettingsKeeper keeper = new SettingsKeeper(file, warnings::add)) {
            assertThat(keeper.settings().baroInHg()).isNaN();
        }

        assertThat(warnings).singleElement().asString().contains("live.settings", "default settings");
        assertThat(file).hasContent(text);
    }

    @Test
    void aFileThatCouldNotBeReadIsKeptAside() throws Exception {
        Path file = Files.writeString(folder.resolve("panel.toml"), "[display]");

        try (SettingsKeeper keeper = new SettingsKeeper(file, warnings::add)) {
            keeper.settings().setPage(1);
            keeper.saveChanges();
            while (!Files.exists(folder.resolve("panel.toml.old"))) {
                Thread.sleep(5);
            }
        }

        assertThat(folder.resolve("panel.toml.old")).hasContent("[display]");
    }

    @Test
    void aFolderThatCannotBeWrittenWarnsOnce() throws Exception {
        Path file = Files.createFile(folder.resolve("plain")).resolve("live.settings");

        try (SettingsKeeper keeper = new SettingsKeeper(file, warnings::add)) {
            while (warnings.isEmpty()) {
                keeper.settings().setPage(1);
                keeper.saveChanges();
                Thread.sleep(5);
            }
        }

        assertThat(warnings).singleElement().asString().contains("not being saved");
    }
}
