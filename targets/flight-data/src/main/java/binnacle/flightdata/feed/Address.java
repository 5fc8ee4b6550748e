package binnacle.flightdata.feed;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Locale;

/**
 * Where a source's bytes come from.
 *
 * @param place a host, a device or a path; empty if the kind has none
 * @param number a port or a baud rate
 */
record Address(Kind kind, String place, int number) {
    static final Address DEMO = new Address(Kind.DEMO, "", 0);
    static final int FIX_GATEWAY_PORT = 3490;

    private static final int XPLANE_PORT = 49_000;
    private static final int DEFAULT_BAUD = 115_200;
    private static final int BAUD_MAX = 12_000_000;
    private static final int PORT_MAX = 65_535;
    private static final int REQUIRED = -1;

    enum Kind {
        DEMO,
        FILE,
        STDIN,
        UDP,
        TCP,
        XPLANE,
        SERIAL
    }

    static Address parse(String text) throws SourceException {
        int colon = text.indexOf(':');
        String rest = text.substring(colon + 1);
        String host = rest.startsWith("//") ? rest.substring(2) : rest;
        return switch (text.substring(0, colon + 1).toLowerCase(Locale.ROOT)) {
            case "udp:" -> network(text, Kind.UDP, host.contains(":") ? host : ":" + host, REQUIRED, "udp:4000");
            case "tcp:" -> network(text, Kind.TCP, host, REQUIRED, "tcp:192.168.1.20:5760");
            case "xplane:" -> network(text, Kind.XPLANE, host, XPLANE_PORT, "xplane:192.168.1.20");
            case "serial:" -> serial(text, rest);
            case "file:" -> file(rest);
            default -> local(text);
        };
    }

    static Address file(String path) throws SourceException {
        try {
            if (!Path.of(path).toString().isEmpty()) {
                return new Address(Kind.FILE, path, 0);
            }
        } catch (InvalidPathException e) {
            throw new SourceException(path, "this is not a possible file name");
        }
        throw new SourceException("source", "it is empty; give a file, or a link such as udp:4000");
    }

    Path path() {
        return Path.of(place);
    }

    private static Address local(String text) throws SourceException {
        if (text.equals("-")) {
            return new Address(Kind.STDIN, "", 0);
        }
        return text.equalsIgnoreCase("demo") ? DEMO : file(text);
    }

    private static Address network(String text, Kind kind, String rest, int defaultPort, String example)
            throws SourceException {
        int colon = rest.lastIndexOf(':');
        boolean hasPort = colon > rest.lastIndexOf(']');
        String host = hasPort ? rest.substring(0, colon) : rest;
        int port = hasPort ? wholeNumber(rest.substring(colon + 1)) : defaultPort;
        if (port < 1 || port > PORT_MAX) {
            throw new SourceException(text, "it needs a port from 1 to " + PORT_MAX + ", as in " + example);
        }
        if (host.isEmpty() && kind != Kind.UDP) {
            throw new SourceException(text, "it needs a host, as in " + example);
        }
        return new Address(kind, host, port);
    }

    /** A device's own name may hold colons, as those under /dev/serial/by-path do. */
    private static Address serial(String text, String rest) throws SourceException {
        int colon = rest.lastIndexOf(':');
        String last = rest.substring(colon + 1);
        boolean hasBaud = colon >= 0 && !last.contains(".");
        String device = hasBaud ? rest.substring(0, colon) : rest;
        int baud = hasBaud ? wholeNumber(last) : DEFAULT_BAUD;
        if (device.isEmpty() || baud < 50 || baud > BAUD_MAX) {
            throw new SourceException(text, "it needs a device and a baud rate, as in serial:/dev/ttyUSB0:115200");
        }
        return new Address(Kind.SERIAL, device, baud);
    }

    private static int wholeNumber(String digits) {
        try {
            return Integer.parseInt(digits.strip());
        } catch (NumberFormatException e) {
            return -1;
        }
    }
}
