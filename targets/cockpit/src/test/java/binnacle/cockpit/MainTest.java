package binnacle.cockpit;

import static binnacle.cockpit.Run.binnacle;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class MainTest {
    @Test
    void helpGoesToStdout() {
        assertThat(binnacle("--help").assertSucceeded().out()).contains("Usage: binnacle", "Not certified");
    }

    @Test
    void anUnknownOptionIsRefusedInOneLine() {
        binnacle("--frob\nnicate").assertRefused("--frob nicate");
    }
}
