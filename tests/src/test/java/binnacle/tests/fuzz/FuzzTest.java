package binnacle.tests.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import binnacle.tests.Checkout;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The short form of {@code tests/fuzz}: every seed, and a fixed number of mutations, in one JVM. */
// [utest->req~any-input~1]
class FuzzTest {
    private static final int INPUTS = 1500;

    @Test
    void aSeededPassOverEveryTargetFindsNothing() throws Exception {
        // Not a temporary folder, since a finding's input must outlive the test.
        Path folder = Files.createTempDirectory(Files.createDirectories(Checkout.path("tests/target/fuzz")), "short-");
        Campaign.Result result =
                new Campaign(folder, List.copyOf(Targets.in(folder).keySet())).run("-seed=1", "-runs=" + INPUTS);
        assertThat(result.clean()).as("in %s:%n%s", folder, result.log()).isTrue();
        assertThat(result.executions()).isGreaterThanOrEqualTo(INPUTS);
    }
}
