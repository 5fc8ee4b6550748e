package binnacle.cockpit;

import static binnacle.cockpit.Run.binnacle;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

// [utest->req~selftest-command~1]
class SelftestCommandTest {
    @Test
    void aSoundMachinePasses() {
        assertThat(binnacle("selftest", "--quick").assertSucceeded().out())
                .containsPattern("All \\d\\d checks passed")
                .doesNotContain("FAILED");
        assertThat(binnacle("selftest").assertSucceeded().out()).doesNotContain("FAILED", "warming up");
    }

    @Test
    void oneWrongBitInOnePixelOfOneFrameFails(@TempDir Path folder) throws Exception {
        Run run = FaultyKernel.run("ScalarOutput", folder, Main.class, "selftest");

        assertThat(run.exitCode()).as(run.err()).isEqualTo(1);
        assertThat(run.out())
                .contains("FAILED  scalar kernels", "ok      scalar kernels", "the vector kernels are not in use: ")
                .containsPattern("\\d+ of \\d+ checks FAILED");
    }
}
