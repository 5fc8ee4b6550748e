package binnacle.tests.limits;

import static org.assertj.core.api.Assertions.assertThat;

import binnacle.cockpit.Main;
import binnacle.tests.ChildJvm;
import com.sun.management.OperatingSystemMXBean;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Input past each limit, given to the commands in a small heap. Time is the processor's, which no load stretches. */
// [utest->req~limits-refused-quickly~1]
class LimitsTest {
    private static final long MILLIS_MAX = 2000;

    @Test
    void inputPastALimitIsRefusedWithinTwoSecondsInAHeapOf128Megabytes(@TempDir Path folder) throws Exception {
        List<Excess> excesses = new Excesses(folder).all();
        List<String> arguments = new ArrayList<>(List.of("-Xmx128m", Child.class.getName()));
        excesses.forEach(excess -> arguments.add(excess.command()));

        List<String> outcomes = ChildJvm.run(folder, arguments);

        assertThat(outcomes).hasSameSizeAs(excesses);
        SoftAssertions softly = new SoftAssertions();
        for (int i = 0; i < excesses.size(); i++) {
            Excess excess = excesses.get(i);
            String[] outcome = outcomes.get(i).split(" ", 3);
            softly.assertThat(Long.parseLong(outcome[0])).as(excess.command()).isLessThan(MILLIS_MAX);
            softly.assertThat(Integer.parseInt(outcome[1])).as(excess.command()).isEqualTo(excess.exitCode());
            softly.assertThat(outcome[2])
                    .as(excess.command())
                    .startsWith("binnacle: ")
                    .contains(excess.message());
        }
        softly.assertAll();
    }

    /** For each command, prints the milliseconds of all threads, the exit code and the first message. */
    static final class Child {
        private Child() {}

        public static void main(String[] commands) throws IOException {
            OperatingSystemMXBean process = (OperatingSystemMXBean) ManagementFactory.getOperatingSystemMXBean();
            for (String command : commands) {
                StringWriter errors = new StringWriter();
                long before = process.getProcessCpuTime();
                int exitCode =
                        Main.run(new PrintWriter(Writer.nullWriter()), new PrintWriter(errors), command.split(" ", -1));
                long millis = (process.getProcessCpuTime() - before) / 1_000_000;
                System.out.println(millis + " " + exitCode + " "
                        + errors.toString().lines().findFirst().orElse(""));
            }
        }
    }
}
