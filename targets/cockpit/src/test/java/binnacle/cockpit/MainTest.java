package binnacle.cockpit;

import static binnacle.cockpit.Run.binnacle;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class MainTest {
    @Test
    void helpGoesToStdout() {
        assertThat(binnacle("--help").assertSucceeded().out()).contains("Usage: binnacle", "Not certified");
    }

    @Test
    void everyCommandHasHelp() {
        for (String command :
                List.of("fly", "inspect", "check", "render", "hash", "bench", "diff", "verify", "selftest")) {
            assertThat(binnacle(command, "--help").assertSucceeded().out()).startsWith("Usage: binnacle " + command);
        }
    }

    @Test
    void aMisspeltCommandGetsTheLikelyOne() {
        binnacle("fyl", "--at", "3").assertRefused("unknown command \"fyl\"", "did you mean \"fly\"");
    }

    // [utest->req~refusals~1]
    @Test
    void anUnknownOptionIsRefusedInOneLine() {
        binnacle("--frob\nnicate").assertRefused("--frob nicate");
    }
}
