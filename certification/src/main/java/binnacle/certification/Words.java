package binnacle.certification;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Splits a trace into lines and words, without comments. No line is held whole, so a line may be of any length. */
// [impl->req~limits-refused-quickly~1]
final class Words {
    static final int WORD_CHARS_MAX = 1024;
    static final long FILE_CHARS_MAX = 1L << 30;

    private static final int END = -1;
    private static final char BYTE_ORDER_MARK = '\uFEFF';
    private static final int QUOTED_CHARS_MAX = 60;

    private final Path file;
    private final Reader reader;
    private final char[] buffer = new char[1 << 14];
    private final char[] word = new char[WORD_CHARS_MAX];
    private int position;
    private int filled;
    private long charsRead;
    private int line = 1;

    Words(Path file, InputStream bytes) throws IOException {
        this.file = file;
        BufferedInputStream in = new BufferedInputStream(bytes);
        this.reader = new InputStreamReader(in, charsetOf(in));
    }

    /** A trace starts with ASCII, so a zero byte tells UTF-16 even without a byte-order mark. */
    private static Charset charsetOf(BufferedInputStream in) throws IOException {
        in.mark(2);
        int first = in.read();
        int second = in.read();
        in.reset();
        if (first == 0 || (first == 0xFE && second == 0xFF)) {
            return StandardCharsets.UTF_16BE;
        }
        return second == 0 || (first == 0xFF && second == 0xFE) ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_8;
    }

    /** The number of the current line, from 1. */
    int line() {
        return line;
    }

    /** Once a line's words are used up: the first word of the next line that has one, or null at the file's end. */
    @Nullable
    String firstOfNextLine() throws IOException {
        String first = next();
        while (first == null && peek() != END) {
            if (buffer[position++] == '\r' && peek() == '\n') {
                position++;
            }
            line++;
            first = next();
        }
        return first;
    }

    /** The line's next word, or null at its end. */
    @Nullable
    String next() throws IOException {
        while (isSpace(peek())) {
            position++;
        }
        if (peek() == '#') {
            while (!endsLine(peek())) {
                position++;
            }
        }
        int length = 0;
        for (int c = peek(); !endsLine(c) && !isSpace(c) && c != '#'; c = peek()) {
            if (Character.isISOControl(c)) {
                throw error("this is not text; a trace is a text file that starts with 'trace 1'");
            }
            if (length == WORD_CHARS_MAX) {
                throw error("a word is longer than " + WORD_CHARS_MAX + " characters");
            }
            word[length++] = buffer[position++];
        }
        return length == 0 ? null : new String(word, 0, length);
    }

    /** Takes the next word if it is a space, a number from 0 to 255 and a space, as most of a texture is; else -1. */
    int nextByte() {
        if (filled - position < 5 || buffer[position] != ' ') {
            return -1;
        }
        int value = 0;
        int at = position + 1;
        while (at < position + 4 && buffer[at] >= '0' && buffer[at] <= '9') {
            value = 10 * value + buffer[at++] - '0';
        }
        if (at == position + 1 || buffer[at] != ' ' || value > 0xFF) {
            return -1;
        }
        position = at;
        return value;
    }

    /** The line's next word; without one, an error that shows how the line is written. */
    String require(String form) throws IOException {
        String next = next();
        if (next == null) {
            throw error("too few words; write: " + form);
        }
        return next;
    }

    void requireEnd(String form) throws IOException {
        String extra = next();
        if (extra != null) {
            throw error(quote(extra) + " is one word too many; write: " + form);
        }
    }

    TraceException error(String cause) {
        return new TraceException(file + ": line " + line + ": " + cause);
    }

    static String quote(String word) {
        return "'" + (word.length() > QUOTED_CHARS_MAX ? word.substring(0, QUOTED_CHARS_MAX) + "..." : word) + "'";
    }

    private static boolean endsLine(int c) {
        return c == '\n' || c == '\r' || c == END;
    }

    private static boolean isSpace(int c) {
        return c == ' ' || c == '\t' || c == '\f' || (c > 127 && (c == BYTE_ORDER_MARK || Character.isSpaceChar(c)));
    }

    private int peek() throws IOException {
        if (position == filled) {
            position = 0;
            filled = Math.max(0, reader.read(buffer));
            charsRead += filled;
            if (charsRead > FILE_CHARS_MAX) {
                throw error("a trace may hold at most " + (FILE_CHARS_MAX >> 20) + " MB of text");
            }
        }
        return position < filled ? buffer[position] : END;
    }
}
