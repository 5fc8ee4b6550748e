package binnacle.flightdata.feed;

import binnacle.flightdata.decode.Format;
import binnacle.flightdata.demo.DemoStart;
import binnacle.flightdata.feed.Address.Kind;
import binnacle.flightdata.math.Degrees;
import binnacle.flightdata.terrain.TileFile;
import java.io.File;
import java.nio.file.Path;
import java.util.List;

/** Where flight data comes from, and how to read it. It is immutable, and opens nothing until a {@link Feed} does. */
public final class Source {
    /** The names that {@link #with} takes. */
    public static final List<String> OPTIONS = Options.NAMES;

    private final String name;
    private final Address address;
    private final Options options;
    private final DemoStart demoStart;

    private Source(String name, Address address, Options options, DemoStart demoStart) {
        this.name = name;
        this.address = address;
        this.options = options;
        this.demoStart = demoStart;
    }

    /**
     * Reads a source as users type it: a file, {@code -}, {@code demo}, {@code udp:PORT}, {@code tcp:HOST:PORT}, {@code
     * serial:DEVICE:BAUD} or {@code xplane:HOST}, then any options, each as {@code ,name=value}.
     */
    public static Source parse(String text) throws SourceException {
        String name = withoutOptions(text);
        Address address = name.contains(":") && new File(name).isFile() ? Address.file(name) : Address.parse(name);
        Source source = new Source(name, address, Options.NONE, DemoStart.DEFAULT);
        if (address.kind() == Kind.UDP && !address.place().isEmpty()) {
            source = source.with("bind", address.place());
        }
        if (address.kind() == Kind.XPLANE) {
            source = source.with("format", Format.XPLANE.label());
        }
        // The gateway says nothing until it is asked, so there would be nothing to detect.
        if (address.kind() == Kind.TCP && address.number() == Address.FIX_GATEWAY_PORT) {
            source = source.with("format", Format.FIX_GATEWAY.label());
        }
        return source.withOptions(source.options.withAll(name, text.substring(name.length())));
    }

    /** The built-in flight, which goes on for ever. */
    public static Source demo() {
        return new Source("demo", Address.DEMO, Options.NONE, DemoStart.DEFAULT);
    }

    /** The built-in flight from another start. It stays within 6 NM of there, and never goes lower. */
    public static Source demoFrom(double latitudeDeg, double longitudeDeg, double altitudeFeet, double headingDeg)
            throws SourceException {
        requireWithin("latitude", latitudeDeg, -89, 89);
        requireWithin("longitude", longitudeDeg, -180, 180);
        requireWithin("altitude in feet", altitudeFeet, -1500, 60_000);
        requireWithin("heading", headingDeg, 0, 360);
        DemoStart start = new DemoStart(latitudeDeg, longitudeDeg, altitudeFeet, Degrees.bearing(headingDeg));
        return new Source("demo", Address.DEMO, Options.NONE, start);
    }

    /** A copy with one of the {@link #OPTIONS} set. */
    public Source with(String option, String value) throws SourceException {
        return withOptions(options.with(name, option, value));
    }

    /** A copy with another source's options in place of its own. */
    public Source withOptionsOf(Source other) throws SourceException {
        return withOptions(other.options);
    }

    /** A copy whose file, if it is one and its path is relative, is looked for in this folder. */
    public Source relativeTo(Path folder) {
        if (address.kind() != Kind.FILE) {
            return this;
        }
        String path = folder.resolve(address.path()).toString();
        return new Source(path, new Address(Kind.FILE, path, 0), options, demoStart);
    }

    public boolean isDemo() {
        return address.kind() == Kind.DEMO;
    }

    /** The source without its options, for messages. */
    public String name() {
        return name;
    }

    /** The source with its options, as {@link #parse} reads it. */
    @Override
    public String toString() {
        return name + options;
    }

    boolean isTerrain() {
        return address.kind() == Kind.FILE && TileFile.isTile(address.path());
    }

    Address address() {
        return address;
    }

    Options options() {
        return options;
    }

    DemoStart demoStart() {
        return demoStart;
    }

    /** A file's name may hold commas and equals signs, so options come off the end only until a file has the name. */
    private static String withoutOptions(String text) {
        String name = text;
        while (name.lastIndexOf('=') > name.lastIndexOf(',') && name.contains(",") && !new File(name).isFile()) {
            name = name.substring(0, name.lastIndexOf(','));
        }
        return name;
    }

    private Source withOptions(Options changed) throws SourceException {
        if (address.kind() != Kind.UDP && (changed.has("bind") || changed.has("from"))) {
            throw new SourceException(name, "bind and from are options of a udp: source only");
        }
        return new Source(name, address, changed, demoStart);
    }

    private static void requireWithin(String what, double value, int lowest, int highest) throws SourceException {
        if (!(value >= lowest && value <= highest)) {
            throw new SourceException(
                    "demo", "the " + what + " is " + value + ", but must be from " + lowest + " to " + highest);
        }
    }
}
