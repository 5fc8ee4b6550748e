package binnacle.cockpit.verify;

import binnacle.cockpit.cli.Refusal;
import binnacle.cockpit.panel.CaseList;
import binnacle.flightdata.feed.Source;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;

/** Finds a folder's cases: those of its {@code verify.toml}, and one for each file that those leave unused. */
final class Suite {
    private static final List<String> RECORDINGS = List.of("log", "tlog", "gdl90", "nmea", "dat");

    private final Path folder;
    private final List<String> options;
    private final List<Case> cases = new ArrayList<>();
    private final Set<Path> used = new HashSet<>();

    private Suite(Path folder, List<String> options) {
        this.folder = folder;
        this.options = options;
    }

    /** The options are those of every command that draws; a case's own outrank them. */
    static List<Case> find(Path folder, Path goldens, List<String> options) throws IOException {
        Suite suite = new Suite(folder, options);
        suite.use(goldens);
        Path list = folder.resolve(CaseList.FILE_NAME);
        if (Files.exists(list)) {
            CaseList listed = CaseList.read(list);
            listed.ignored().forEach(name -> suite.use(folder.resolve(name)));
            for (CaseList.Entry entry : listed.entries()) {
                suite.cases.add(suite.listed(entry));
            }
        }
        suite.search(folder);
        if (suite.cases.isEmpty()) {
            throw new Refusal(
                    folder + ": nothing to verify; put in traces (.trace), panel files (.toml) or recordings (."
                            + String.join(", .", RECORDINGS) + ")");
        }
        return suite.cases;
    }

    private Case listed(CaseList.Entry entry) throws IOException {
        List<String> all = new ArrayList<>(options);
        all.addAll(entry.options());
        if (entry.trace() != null) {
            List<Integer> frames =
                    entry.moments().stream().map(Double::intValue).toList();
            return new TraceCase(entry.name(), use(folder.resolve(entry.trace())), frames, all);
        }
        String panel = entry.panel();
        if (panel != null) {
            boolean isFile = panel.contains(".") || Files.isRegularFile(folder.resolve(panel));
            all.add("--panel=" + (isFile ? use(folder.resolve(panel)) : panel));
        }
        if (entry.page() != null) {
            all.add("--page=" + entry.page());
        }
        String recording = null;
        if (entry.flight() != null && !entry.flight().equalsIgnoreCase("demo")) {
            recording = folder.resolve(entry.flight()).toString();
            use(Path.of(Source.parse(recording).name()));
        }
        return new FlightCase(entry.name(), recording, entry.moments(), all);
    }

    /** Links to folders are not followed: they could lead in a circle. */
    private void search(Path place) throws IOException {
        List<Path> entries;
        try (Stream<Path> listing = Files.list(place)) {
            entries = listing.sorted().toList();
        }
        for (Path entry : entries) {
            String name = String.valueOf(entry.getFileName());
            if (name.startsWith(".") || name.equals(CaseList.FILE_NAME) || used.contains(plain(entry))) {
                continue;
            }
            if (Files.isDirectory(entry, LinkOption.NOFOLLOW_LINKS)) {
                search(entry);
            } else if (Files.isRegularFile(entry) && name.contains(".")) {
                add(entry, name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT));
            }
        }
    }

    private void add(Path file, String extension) {
        String name = folder.relativize(file).toString();
        Case found;
        if (extension.equals("trace")) {
            found = new TraceCase(name, file, List.of(), options);
        } else if (extension.equals("toml")) {
            List<String> all = new ArrayList<>(options);
            all.add("--panel=" + file);
            found = new FlightCase(name, null, List.of(), all);
        } else if (RECORDINGS.contains(extension)) {
            found = new FlightCase(name, file.toString(), List.of(), options);
        } else {
            return;
        }
        if (cases.stream().anyMatch(other -> other.name().equals(name))) {
            throw new Refusal(folder.resolve(CaseList.FILE_NAME) + ": a case has the name of the file " + name);
        }
        cases.add(found);
    }

    private Path use(Path file) {
        used.add(plain(file));
        return file;
    }

    private static Path plain(Path path) {
        return path.toAbsolutePath().normalize();
    }
}
