package binnacle.cockpit;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;

/** One run of the command, in the test's own JVM. */
public record Run(int exitCode, String out, String err) {
    /** Runs {@code binnacle} with the arguments' texts. */
    public static Run binnacle(Object... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        String[] words = Arrays.stream(arguments).map(String::valueOf).toArray(String[]::new);
        int exitCode = Main.run(new PrintWriter(out), new PrintWriter(err), words);
        return new Run(exitCode, out.toString(), err.toString());
    }

    public Run assertSucceeded() {
        assertThat(exitCode).as(err).isZero();
        return this;
    }

    /** Asserts exit code 2, nothing on stdout, and one line on stderr that has all the phrases. */
    public void assertRefused(String... phrases) {
        assertThat(err).hasLineCount(1).startsWith("binnacle: ").contains(phrases);
        assertThat(exitCode).isEqualTo(2);
        assertThat(out).isEmpty();
    }
}
