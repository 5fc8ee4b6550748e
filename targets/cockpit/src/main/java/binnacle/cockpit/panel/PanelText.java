package binnacle.cockpit.panel;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;

/** A panel file's text, however an editor saved it. */
// [impl->req~saved-text~1]
public final class PanelText {
    /** Stands for bytes that are no character. They do no harm in a comment. */
    static final char UNREADABLE = '\uFFFD';

    private static final int KILOBYTES_MAX = 256;

    private PanelText() {}

    /** The text without a byte-order mark, with plain line feeds, and plain spaces for those of a web page. */
    public static String read(Path file) throws IOException {
        if (Files.isDirectory(file)) {
            throw new IOException(file + ": is a folder, not a panel file");
        }
        byte[] bytes;
        try (InputStream in = Files.newInputStream(file)) {
            bytes = in.readNBytes(KILOBYTES_MAX * 1024 + 1);
        }
        if (bytes.length > KILOBYTES_MAX * 1024) {
            throw new IOException(file + ": a panel file has at most " + KILOBYTES_MAX + " kB");
        }
        String text = new String(bytes, charset(bytes));
        if (text.indexOf('\0') >= 0) {
            throw new IOException(file + ": is not text, so it is no panel file");
        }
        String plain = text.replace("\uFEFF", "").replace('\u00A0', ' ').replaceAll("\r{1,2}\n|\r", "\n");
        // A save that failed must not pass for a file that asks for the defaults, and so for the demo flight.
        if (plain.isBlank()) {
            throw new IOException(file + ": is empty");
        }
        return plain.replaceFirst("\032\\s*$", "");
    }

    /** Without a mark, the zero bytes of the first character tell, since TOML starts with an ASCII one. */
    private static Charset charset(byte[] bytes) {
        if (bytes.length < 4) {
            return StandardCharsets.UTF_8;
        }
        if (bytes[0] == 0 && bytes[1] == 0) {
            return StandardCharsets.UTF_32BE;
        }
        if (bytes[2] == 0 && bytes[3] == 0) {
            return StandardCharsets.UTF_32LE;
        }
        if (bytes[0] == 0 || (bytes[0] == (byte) 0xFE && bytes[1] == (byte) 0xFF)) {
            return StandardCharsets.UTF_16BE;
        }
        if (bytes[1] == 0 || (bytes[0] == (byte) 0xFF && bytes[1] == (byte) 0xFE)) {
            return StandardCharsets.UTF_16LE;
        }
        return StandardCharsets.UTF_8;
    }
}
