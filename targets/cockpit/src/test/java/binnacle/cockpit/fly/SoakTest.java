package binnacle.cockpit.fly;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The short form of {@code tests/soak}. It leaves out C2, which would still be at work when so few frames end. */
// [utest->req~soak~1]
class SoakTest {
    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void withNoCollectorTheHeapEndsWhereItWasAfterWarmUp(int threads) throws Exception {
        Process soak = Soak.process(threads, "scalar", 300, 1300, "-Xmx128m", "-XX:TieredStopAtLevel=1")
                .redirectErrorStream(true)
                .start();
        assertThat(soak.inputReader().lines().toList().getLast())
                .contains("1,300 frames")
                .endsWith("grew by 0");
        assertThat(soak.waitFor()).isZero();
    }
}
