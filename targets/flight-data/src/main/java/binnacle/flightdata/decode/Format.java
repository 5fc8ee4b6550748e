package binnacle.flightdata.decode;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The formats that can be read. Where the evidence for two is equal, the earlier wins. */
// [impl->req~formats~1]
public enum Format {
    GDL90("gdl90", "gdl-90 stratux foreflight"),
    MAVLINK("mavlink", ""),
    MAVLINK_TLOG("mavlink-tlog", "tlog"),
    GARMIN("garmin-g3x", "garmin g3x g5 garmin-g5"),
    DYNON_D100("dynon-d100", "d100 d10 dynon-d10"),
    DYNON_SKYVIEW("dynon-skyview", "skyview"),
    NMEA("nmea", ""),
    XPLANE("xplane", "x-plane"),
    FLIGHTGEAR("flightgear", ""),
    FIX_GATEWAY("fix-gateway", "fix netfix");

    private final String label;
    private final String otherNames;

    Format(String label, String otherNames) {
        this.label = label;
        this.otherNames = otherNames;
    }

    /** The name that users type and reports print. */
    public String label() {
        return label;
    }

    public static @Nullable Format named(String name) {
        String word = " " + name.toLowerCase(Locale.ROOT).replace('_', '-') + " ";
        for (Format format : values()) {
            if (!name.isEmpty()
                    && !name.contains(" ")
                    && (" " + format.label + " " + format.otherNames + " ").contains(word)) {
                return format;
            }
        }
        return null;
    }

    /** All labels, for a message. */
    public static String labels() {
        StringBuilder text = new StringBuilder();
        for (Format format : values()) {
            text.append(text.isEmpty() ? "" : ", ").append(format.label);
        }
        return text.toString();
    }

    /** {@code mavlinkSystem} is the vehicle's system id, or 0 for the first that is heard. */
    public Decoder newDecoder(int mavlinkSystem) {
        return switch (this) {
            case GDL90 -> new Gdl90Decoder();
            case MAVLINK -> new MavlinkDecoder(false, mavlinkSystem);
            case MAVLINK_TLOG -> new MavlinkDecoder(true, mavlinkSystem);
            case GARMIN -> new GarminDecoder();
            case DYNON_D100 -> new DynonD100Decoder();
            case DYNON_SKYVIEW -> new SkyViewDecoder();
            case NMEA -> new NmeaDecoder();
            case XPLANE -> new XPlaneDecoder();
            case FLIGHTGEAR -> new FlightGearDecoder();
            case FIX_GATEWAY -> new FixDecoder();
        };
    }
}
