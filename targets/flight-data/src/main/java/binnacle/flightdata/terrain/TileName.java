package binnacle.flightdata.terrain;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A square degree of the earth, which SRTM names after its south-west corner. */
public record TileName(int southDeg, int westDeg) {
    private static final Pattern NAME = Pattern.compile("(?i)([NS])(\\d{2})_?([EW])(\\d{3})(?!\\d)");

    /** Rounds down, not towards zero: half a degree south of the equator is in S01. */
    static TileName containing(double latitudeDeg, double longitudeDeg) {
        int south = Math.clamp((long) Math.floor(latitudeDeg), -90, 89);
        return new TileName(south, Math.floorMod((long) Math.floor(longitudeDeg) + 180, 360) - 180);
    }

    /** The tile that a file's name speaks of; null if there is none, as for S00 or E180. */
    static @Nullable TileName in(String fileName) {
        Matcher found = NAME.matcher(fileName);
        if (!found.find()) {
            return null;
        }
        TileName name = containing(
                Integer.parseInt(found.group(2)) * (found.group(1).equalsIgnoreCase("S") ? -1 : 1),
                Integer.parseInt(found.group(4)) * (found.group(3).equalsIgnoreCase("W") ? -1 : 1));
        return name.toString().equalsIgnoreCase(found.group().replace("_", "")) ? name : null;
    }

    @Override
    public String toString() {
        return String.format(
                Locale.ROOT,
                "%s%02d%s%03d",
                southDeg < 0 ? "S" : "N",
                Math.abs(southDeg),
                westDeg < 0 ? "W" : "E",
                Math.abs(westDeg));
    }
}
