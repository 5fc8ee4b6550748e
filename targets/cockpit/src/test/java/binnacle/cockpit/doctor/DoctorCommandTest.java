package binnacle.cockpit.doctor;

import static org.assertj.core.api.Assertions.assertThat;

import binnacle.cockpit.Run;
import org.junit.jupiter.api.Test;

// [utest->req~doctor~1]
class DoctorCommandTest {
    @Test
    void reportsEveryTopicOnAnyMachine() {
        Run run = Run.binnacle("doctor", "--size", "320x240", "--seconds", "0.02", "--kernels", "scalar");
        assertThat(run.assertSucceeded().out())
                .contains("Framebuffer", "GPIO", "Permissions", "Compiler", "Vectors", "Power", "Throttling")
                .containsPattern("Frame rate +\\d+\\.\\d frames a second at most: pfd at 320x240")
                .containsPattern("Latency +\\d+ ms from input to finished picture");
    }

    @Test
    void refusesAnImpossibleLength() {
        Run.binnacle("doctor", "--seconds", "0").assertRefused("--seconds");
    }
}
