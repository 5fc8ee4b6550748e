package binnacle.cockpit;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

// [utest->req~inspection~1]
class InspectCommandTest {
    private Path log;

    @BeforeEach
    void writeLog(@TempDir Path folder) throws IOException {
        log = Files.writeString(folder.resolve("g3x.txt"), """
                =1112000000+010-00200901000+03000+000+00+1050+000+1524200
                =1112000010+010-00200901000+03000+000+00+1050+000+1524261
                =1112000020+015+00300901000+03000+000+00+1050+000+1524266
                """);
    }

    @Test
    void reportsForPeopleAndForScripts() {
        assertThat(Run.binnacle("inspect", log).assertSucceeded().out()).contains("garmin-g3x", "Never sent:");
        assertThat(Run.binnacle("inspect", log, "--json").assertSucceeded().out())
                .contains(
                        "\"format\": \"garmin-g3x\",",
                        "\"attitude_messages\": 2,",
                        "\"bad_checksums\": 1,",
                        "\"duration_s\": 0.1,",
                        "\"pitch_deg\": [1, 1.5],",
                        "\"roll_deg\": [-2, 3],");
    }

    @Test
    void refusesWhatItCannotRead() {
        Run.binnacle("inspect", log + ".gone").assertRefused("g3x.txt.gone: no such file");
        Run.binnacle("inspect", log, "--format", "nmea").assertRefused("g3x.txt: it holds no nmea messages");
        Run.binnacle("inspect", log, "--seconds", "0").assertRefused("--seconds");
    }
}
