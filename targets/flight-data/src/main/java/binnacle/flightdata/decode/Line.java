package binnacle.flightdata.decode;

/** One line of ASCII, with readers for its numbers. A number that is absent or malformed reads as NaN. */
final class Line {
    static final int CAPACITY = 512;

    private static final int DIGITS_MAX = 30;

    private final byte[] bytes = new byte[CAPACITY];
    private int length;

    int length() {
        return length;
    }

    /** 0 beyond the end. */
    int at(int index) {
        return index < length ? bytes[index] & 0xFF : 0;
    }

    void clear() {
        length = 0;
    }

    void keepIn(Bookmark bookmark) {
        bookmark.keep(bytes);
        length = bookmark.keep(length);
    }

    void append(int character) {
        bytes[length++] = (byte) character;
    }

    void trimEnd() {
        while (length > 0 && at(length - 1) <= ' ') {
            length--;
        }
    }

    boolean has(int offset, String text) {
        for (int i = 0; i < text.length(); i++) {
            if (at(offset + i) != text.charAt(i)) {
                return false;
            }
        }
        return true;
    }

    /** The first place of a character from {@code from} on, or the line's length. */
    int find(char character, int from) {
        int index = Math.min(from, length);
        while (index < length && bytes[index] != character) {
            index++;
        }
        return index;
    }

    /** The byte that two hex digits spell, or -1. */
    int hexByte(int offset) {
        int high = Character.digit(at(offset), 16);
        int low = Character.digit(at(offset + 1), 16);
        return high < 0 || low < 0 ? -1 : high << 4 | low;
    }

    /** Whether the last two characters are the sum of all before them, as Garmin and Dynon write it. */
    boolean endsWithItsSum() {
        int sum = 0;
        for (int i = 0; i < length - 2; i++) {
            sum += bytes[i];
        }
        return length > 2 && hexByte(length - 2) == (sum & 0xFF);
    }

    /** A decimal number with an optional sign, point and exponent. */
    double number(int offset, int width) {
        int end = offset + width;
        if (end > length || width > DIGITS_MAX) {
            return Double.NaN;
        }
        int first = at(offset) == '-' || at(offset) == '+' ? offset + 1 : offset;
        double digits = 0;
        double divisor = 1;
        boolean afterPoint = false;
        boolean anyDigit = false;
        for (int i = first; i < end; i++) {
            int character = bytes[i];
            if (character >= '0' && character <= '9') {
                digits = digits * 10 + (character - '0');
                divisor *= afterPoint ? 10 : 1;
                anyDigit = true;
            } else if (character == '.' && !afterPoint) {
                afterPoint = true;
            } else if (character == 'e' && end - i == 4) {
                // Python prints small numbers so: 1.5e-05.
                divisor *= powerOfTen(-number(i + 1, 3));
                break;
            } else {
                return Double.NaN;
            }
        }
        return anyDigit ? (at(offset) == '-' ? -digits : digits) / divisor : Double.NaN;
    }

    /** 1 or -1, from a letter such as N or S. */
    double sign(int offset, char positive, char negative) {
        return at(offset) == positive ? 1 : at(offset) == negative ? -1 : Double.NaN;
    }

    /** HHMMSS as seconds since midnight. */
    double timeOfDay(int offset) {
        double seconds = number(offset, 2) * 3600 + number(offset + 2, 2) * 60 + number(offset + 4, 2);
        return seconds >= 0 && seconds <= 86_400 ? seconds : Double.NaN;
    }

    private static double powerOfTen(double exponent) {
        double power = Double.isNaN(exponent) ? exponent : 1;
        for (int i = 0; i < Math.abs(exponent); i++) {
            power *= 10;
        }
        return exponent < 0 ? 1 / power : power;
    }
}
