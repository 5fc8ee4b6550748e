package binnacle.cockpit.controls;

import binnacle.display.WholeFile;
import binnacle.instruments.PilotSettings;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Properties;
import java.util.function.ObjDoubleConsumer;
import java.util.function.ToDoubleFunction;

/** The pilot's settings as a small text file of {@code name = number} lines. */
final class SettingsFile {
    private static final String VERSION = "1";
    private static final int BYTES_MAX = 4096;

    private record Field(String name, ToDoubleFunction<PilotSettings> read, ObjDoubleConsumer<PilotSettings> write) {}

    private static final Field[] FIELDS = {
        new Field("baro-inhg", PilotSettings::baroInHg, PilotSettings::setBaroInHg),
        new Field("heading-bug-deg", PilotSettings::headingBugDeg, PilotSettings::setHeadingBugDeg),
        new Field("altitude-bug-ft", PilotSettings::altitudeBugFt, PilotSettings::setAltitudeBugFt),
        new Field("airspeed-bug-kt", PilotSettings::airspeedBugKt, PilotSettings::setAirspeedBugKt),
        new Field("course-deg", PilotSettings::courseDeg, PilotSettings::setCourseDeg),
        new Field("traffic-range-nm", PilotSettings::trafficRangeNm, PilotSettings::setTrafficRangeNm),
        new Field("brightness", PilotSettings::brightness, PilotSettings::setBrightness),
        new Field("page", PilotSettings::page, (settings, page) -> settings.setPage((int) page)),
        new Field("night", settings -> settings.isNight() ? 1 : 0, (settings, night) -> settings.setNight(night != 0))
    };

    private SettingsFile() {}

    static void copy(PilotSettings from, PilotSettings to) {
        for (Field field : FIELDS) {
            field.write().accept(to, field.read().applyAsDouble(from));
        }
    }

    /** Reads all of the file, or fails. A setting that it leaves out keeps its default. */
    static PilotSettings read(Path file) throws IOException {
        Properties lines = new Properties();
        PilotSettings settings = new PilotSettings();
        try (InputStream in = Files.newInputStream(file)) {
            lines.load(new StringReader(new String(in.readNBytes(BYTES_MAX), StandardCharsets.UTF_8)));
            if (!VERSION.equals(lines.getProperty("binnacle-settings"))) {
                throw new IOException(file + ": not a settings file of version " + VERSION);
            }
            for (Field field : FIELDS) {
                String text = lines.getProperty(field.name());
                if (text != null) {
                    field.write().accept(settings, finite(text));
                }
            }
        } catch (IllegalArgumentException e) {
            throw new IOException(file + ": a line is damaged", e);
        }
        return settings;
    }

    /** After a power cut at any moment, the file holds either these settings or the ones before. */
    static void write(PilotSettings settings, Path file) throws IOException {
        StringBuilder text = new StringBuilder("binnacle-settings = " + VERSION + "\n");
        for (Field field : FIELDS) {
            double value = field.read().applyAsDouble(settings);
            if (!Double.isNaN(value)) {
                text.append(field.name()).append(" = ").append(value).append('\n');
            }
        }
        Files.createDirectories(file.toAbsolutePath().getParent());
        WholeFile.writeDurably(file, out -> out.write(text.toString().getBytes(StandardCharsets.UTF_8)));
    }

    private static double finite(String text) {
        double value = Double.parseDouble(text);
        if (!Double.isFinite(value)) {
            throw new NumberFormatException(text);
        }
        return value;
    }
}
