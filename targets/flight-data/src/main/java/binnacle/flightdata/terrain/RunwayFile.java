package binnacle.flightdata.terrain;

import static binnacle.flightdata.math.Units.FEET_PER_METRE;
import static binnacle.flightdata.math.Units.METRES_PER_NM;

import binnacle.flightdata.math.Degrees;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the runways.csv of OurAirports, also after a spreadsheet has saved it. */
// [impl->req~runways-read~1]
public final class RunwayFile {
    /** The whole world's file has 4 MB. */
    private static final int MEGABYTES_MAX = 16;

    private static final int RUNWAYS_MAX = 100_000;
    private static final int ROW_CHARACTERS_MAX = 1 << 16;
    private static final int NAME_LENGTH_MAX = 8;
    private static final double USUAL_WIDTH_FT = 100;
    private static final double LENGTH_METRES_MIN = 30;
    private static final double LENGTH_METRES_MAX = 12_000;
    private static final Pattern NUMBER =
            Pattern.compile("[-+]?(\\d{1,20}([.,]\\d{0,30})?|[.,]\\d{1,30})([eE][-+]?\\d)?");
    private static final List<String> NEEDED =
            List.of("le_latitude_deg", "le_longitude_deg", "he_latitude_deg", "he_longitude_deg");

    private final List<Runway> runways = new ArrayList<>();
    private List<String> columns = List.of();
    private int badRows;
    private String firstMistake = "";

    private RunwayFile() {}

    /** Leaves out closed runways and those whose ends are not given. Rows that make no sense are reported, in one line. */
    public static Runways read(Path file, Consumer<String> report) throws IOException {
        if (!Files.isRegularFile(file)) {
            throw new IOException(file + (Files.exists(file) ? ": is not a file" : ": no such file"));
        }
        if (Files.size(file) > MEGABYTES_MAX << 20) {
            throw new IOException(file + ": a runway file has at most " + MEGABYTES_MAX + " MB");
        }
        byte[] start;
        try (InputStream in = Files.newInputStream(file)) {
            start = in.readNBytes(1024);
        }
        RunwayFile reader = new RunwayFile();
        try (CsvReader<CsvRecord> rows = CsvReader.builder()
                .detectBomHeader(true)
                .fieldSeparator(separator(start))
                .trimWhitespacesAroundQuotes(true)
                .allowExtraFields(true)
                .allowMissingFields(true)
                .maxBufferSize(ROW_CHARACTERS_MAX)
                .ofCsvRecord(file, charset(start))) {
            for (CsvRecord row : rows) {
                reader.take(file, row);
            }
        } catch (CsvParseException | UncheckedIOException e) {
            throw new IOException(file + ": is not a table of runways: " + e.getMessage(), e);
        }
        if (reader.columns.isEmpty()) {
            throw new IOException(file + ": is empty");
        }
        if (reader.badRows > 0) {
            report.accept(file + ":" + reader.firstMistake + "; that runway is left out"
                    + (reader.badRows > 1 ? ", and " + (reader.badRows - 1) + " more" : ""));
        }
        return new Runways(reader.runways);
    }

    /** The first of a comma, a semicolon and a tab. */
    private static char separator(byte[] start) {
        for (byte character : start) {
            if (",;\t".indexOf(character) >= 0) {
                return (char) character;
            }
        }
        return ',';
    }

    /** For a file without a byte-order mark. It starts in ASCII, so a zero byte tells UTF-16. */
    private static Charset charset(byte[] start) {
        if (start.length < 2 || (start[0] != 0 && start[1] != 0)) {
            return StandardCharsets.UTF_8;
        }
        return start[0] == 0 ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
    }

    private void take(Path file, CsvRecord row) throws IOException {
        if (!columns.isEmpty()) {
            try {
                add(row);
            } catch (IllegalArgumentException e) {
                firstMistake = badRows++ == 0 ? row.getStartingLineNumber() + ": " + e.getMessage() : firstMistake;
            }
        } else if (!String.join("", row.getFields()).isBlank()) {
            columns = row.getFields().stream()
                    .map(name -> name.strip().toLowerCase(Locale.ROOT))
                    .toList();
            for (String name : NEEDED) {
                if (!columns.contains(name)) {
                    throw new IOException(file + ":" + row.getStartingLineNumber() + ": has no column " + name
                            + ", so it is not the runways.csv of OurAirports");
                }
            }
        }
        if (runways.size() > RUNWAYS_MAX) {
            throw new IOException(file + ": has over " + RUNWAYS_MAX + " runways");
        }
    }

    private void add(CsvRecord row) {
        String closed = text(row, "closed");
        Runway.End first = closed.equals("1") || closed.equalsIgnoreCase("true") ? null : end(row, "le_");
        Runway.End second = first == null ? null : end(row, "he_");
        if (first == null || second == null) {
            return;
        }
        double north = second.latitudeDeg() - first.latitudeDeg();
        double east = Degrees.signed(second.longitudeDeg() - first.longitudeDeg()) * Degrees.cos(first.latitudeDeg());
        double metres = Math.sqrt(north * north + east * east) * 60 * METRES_PER_NM;
        if (metres > LENGTH_METRES_MAX) {
            throw new IllegalArgumentException("its ends are " + Math.round(metres / 1000) + " km apart");
        }
        // What is shorter is a helipad.
        if (metres >= LENGTH_METRES_MIN) {
            double feet = number(row, "width_ft", 0, 30_000);
            double width = Math.min((feet > 0 ? feet : USUAL_WIDTH_FT) / FEET_PER_METRE, metres);
            runways.add(new Runway(name(row, "airport_ident"), width, first, second));
        }
    }

    private Runway.@Nullable End end(CsvRecord row, String prefix) {
        double latitude = number(row, prefix + "latitude_deg", -90, 90);
        double longitude = number(row, prefix + "longitude_deg", -180, 180);
        if (Double.isNaN(latitude + longitude)) {
            return null;
        }
        double feet = number(row, prefix + "elevation_ft", -1500, 30_000);
        String name = name(row, prefix + "ident");
        // A spreadsheet takes 09 for a number.
        return new Runway.End(name.matches("\\d") ? "0" + name : name, latitude, longitude, feet / FEET_PER_METRE);
    }

    /** NaN if it is not given. */
    private double number(CsvRecord row, String column, int least, int most) {
        String text = text(row, column);
        if (text.isEmpty()) {
            return Double.NaN;
        }
        double value = NUMBER.matcher(text).matches() ? Double.parseDouble(text.replace(',', '.')) : Double.NaN;
        if (!(value >= least && value <= most)) {
            throw new IllegalArgumentException(column + " must be a number from " + least + " to " + most);
        }
        return value;
    }

    private String name(CsvRecord row, String column) {
        String name = text(row, column).toUpperCase(Locale.ROOT);
        return name.substring(0, Math.min(name.length(), NAME_LENGTH_MAX));
    }

    private String text(CsvRecord row, String column) {
        int index = columns.indexOf(column);
        return index >= 0 && index < row.getFieldCount() ? row.getField(index).strip() : "";
    }
}
