package binnacle.cockpit.verify;

import binnacle.certification.PictureDifference;
import binnacle.cockpit.cli.Errors;
import binnacle.cockpit.cli.Refusal;
import binnacle.cockpit.verify.Outcome.Finding;
import binnacle.display.Png;
import binnacle.sc.Picture;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Compares cases with their goldens, or accepts what they draw. */
// [impl->req~verify-is-exact~1]
final class Verifier {
    private static final int EXHIBITS_A_CASE_MAX = 3;
    private static final int EXHIBITS_MAX = 60;
    private static final String MARKER = "binnacle-goldens.txt";

    private final Path goldens;
    private final int tolerance;
    private final boolean updating;
    private final Set<Path> visited = new HashSet<>();
    private int exhibits;

    Verifier(Path goldens, int tolerance, boolean updating) {
        this.goldens = goldens;
        this.tolerance = tolerance;
        this.updating = updating;
    }

    /** An update replaces and deletes pictures, so it touches only a folder that it has made and marked. */
    void claimFolder() throws IOException {
        Path marker = goldens.resolve(MARKER);
        if (Files.exists(marker)) {
            return;
        }
        try (Stream<Path> others = Files.list(Files.createDirectories(goldens))) {
            if (others.findAny().isPresent()) {
                throw new Refusal(
                        goldens + ": has other files and no " + MARKER + "; name a new folder with --goldens");
            }
        }
        Files.writeString(marker, "goldens 1\nbinnacle verify --update replaces and deletes the pictures here.\n");
    }

    /** A case with a bad file has an error for its outcome, so that the others still run. */
    Outcome run(Case subject) {
        Outcome outcome = new Outcome(subject.name(), updating);
        long start = System.nanoTime();
        try {
            Path folder = goldens.resolve(subject.name());
            visited.add(folder);
            Set<Path> drawn = new HashSet<>();
            subject.draw(new Case.Sink() {
                @Override
                public void picture(String fileName, Picture picture) throws IOException {
                    drawn.add(folder.resolve(fileName));
                    check(outcome, folder.resolve(fileName), picture);
                }

                @Override
                public void note(String line) {
                    outcome.note(line);
                }
            });
            checkUnused(outcome, folder, drawn);
        } catch (IOException | RuntimeException e) {
            outcome.error = Errors.isBadInput(e) ? Errors.describe(e) : "internal error: " + e;
        }
        outcome.seconds = (double) (System.nanoTime() - start) / 1e9;
        return outcome;
    }

    /** The folders of goldens whose case is gone. A test that vanishes must not look like one that passes. */
    List<Outcome> leftOver() throws IOException {
        List<Outcome> outcomes = new ArrayList<>();
        if (Files.isDirectory(goldens)) {
            Path real = goldens.toRealPath();
            List<Path> names;
            try (Stream<Path> all = Files.walk(real)) {
                names = all.filter(Files::isDirectory)
                        .map(real::relativize)
                        .sorted()
                        .toList();
            }
            for (Path name : names) {
                Outcome outcome = new Outcome(name.toString(), updating);
                if (!name.toString().isEmpty() && !visited.contains(goldens.resolve(name))) {
                    checkUnused(outcome, goldens.resolve(name), Set.of());
                }
                if (!outcome.findings.isEmpty()) {
                    outcomes.add(outcome);
                }
            }
        }
        return outcomes;
    }

    private void check(Outcome outcome, Path golden, Picture actual) throws IOException {
        outcome.pictures++;
        String name = String.valueOf(golden.getFileName());
        Picture expected = read(golden);
        if (expected == null) {
            String text = updating ? "new" : "there is no golden yet";
            outcome.findings.add(new Finding(name, text, hasRoom(outcome) ? Exhibit.ofNew(actual) : null));
        } else {
            PictureDifference difference = new PictureDifference(expected, actual, tolerance);
            if (difference.count() == 0) {
                return;
            }
            Exhibit exhibit = hasRoom(outcome) ? Exhibit.of(expected, actual, difference) : null;
            outcome.findings.add(new Finding(name, difference.toString(), exhibit));
        }
        if (updating) {
            Files.createDirectories(golden.toAbsolutePath().getParent());
            Png.write(actual, golden);
        }
    }

    /** Null if there is none, or if it is damaged and about to be replaced. */
    private @Nullable Picture read(Path golden) throws IOException {
        try {
            return Files.exists(golden) ? Png.read(golden) : null;
        } catch (IOException e) {
            if (updating) {
                return null;
            }
            throw e;
        }
    }

    private void checkUnused(Outcome outcome, Path folder, Set<Path> drawn) throws IOException {
        if (!Files.isDirectory(folder)) {
            return;
        }
        List<Path> files;
        try (Stream<Path> listing = Files.list(folder)) {
            files = listing.filter(Files::isRegularFile).sorted().toList();
        }
        for (Path file : files) {
            String name = String.valueOf(file.getFileName());
            if (Case.PICTURE_NAME.matcher(name).matches() && !drawn.contains(file)) {
                String text = "nothing draws this golden any more" + (updating ? "; deleted" : "");
                outcome.findings.add(new Finding(name, text, null));
                if (updating) {
                    Files.delete(file);
                }
            }
        }
    }

    private boolean hasRoom(Outcome outcome) {
        return outcome.findings.size() < EXHIBITS_A_CASE_MAX && exhibits++ < EXHIBITS_MAX;
    }
}
