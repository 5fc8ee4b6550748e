package binnacle.cockpit.verify;

import binnacle.cockpit.cli.Arguments;
import binnacle.cockpit.cli.Refusal;
import binnacle.cockpit.fly.FlyCommand;
import binnacle.flightdata.feed.Source;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Moments of a flight on a panel's pages: the pictures that {@code fly --at --page --out} saves.
 *
 * @param recording with its options after commas; null for the demo. It is never a link
 * @param seconds none for the usual ones
 */
record FlightCase(String name, @Nullable String recording, List<Double> seconds, List<String> options) implements Case {
    private static final List<Double> DEMO_SECONDS = List.of(30.0, 90.0, 150.0);

    @Override
    public void draw(Sink sink) throws IOException {
        String source = recording == null ? "demo" : recording;
        if (recording != null
                && !Files.isRegularFile(Path.of(Source.parse(recording).name()))) {
            throw new Refusal(recording + ": no such recording");
        }
        List<String> arguments = new ArrayList<>(options);
        arguments.addAll(List.of("--", source));
        Arguments.fill(new FlyCommand(), arguments).stills(sink::note, stills -> {
            List<Double> moments =
                    !seconds.isEmpty() ? seconds : recording == null ? DEMO_SECONDS : quarters(stills.seconds());
            for (int page : stills.pages()) {
                for (double moment : moments) {
                    String time =
                            BigDecimal.valueOf(moment).stripTrailingZeros().toPlainString();
                    sink.picture("page-" + (page + 1) + "-at-" + time + "s.png", stills.draw(page, moment));
                }
            }
        });
    }

    private static List<Double> quarters(double length) {
        return Stream.of(1, 2, 3)
                .map(quarter -> Math.floor(length * quarter / 4 * 10) / 10)
                .distinct()
                .toList();
    }
}
