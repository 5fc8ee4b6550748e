package binnacle.instruments.canvas;

import java.util.Objects;

/** A line of text that is built again and again without allocating. What exceeds {@link #CAPACITY} is left off. */
public final class Text implements CharSequence {
    public static final int CAPACITY = 120;

    private static final double LARGEST_WRITTEN = 1e15;

    private final char[] characters = new char[CAPACITY];
    private int length;

    /** Starts empty. */
    public Text() {}

    public Text clear() {
        length = 0;
        return this;
    }

    public Text add(char character) {
        if (length < CAPACITY) {
            characters[length++] = character;
        }
        return this;
    }

    public Text add(CharSequence text) {
        for (int i = 0, count = Math.min(text.length(), CAPACITY); i < count; i++) {
            add(text.charAt(i));
        }
        return this;
    }

    /** Adds a number, rounded to so many decimals: never "-0", and dashes for one that is NaN or beyond 15 digits. */
    public Text number(double value, int decimals) {
        return number(value, decimals, 1);
    }

    /** Adds a whole number with zeros in front, up to so many digits. */
    public Text padded(double value, int digits) {
        return number(value, 0, digits);
    }

    /** Adds a direction as it is spoken: three digits, and 360 for north. */
    public Text bearing(double degrees) {
        double whole = Angles.bearing(Math.floor(degrees + 0.5));
        return padded(whole == 0 ? 360 : whole, 3).add('°');
    }

    private Text number(double value, int decimals, int wholeDigits) {
        double scaled = Math.abs(value);
        for (int i = 0; i < decimals; i++) {
            scaled *= 10;
        }
        if (!(scaled < LARGEST_WRITTEN)) {
            return add("---");
        }
        long digits = Math.round(scaled);
        if (value < 0 && digits != 0) {
            add('-');
        }
        return digits(digits, decimals + wholeDigits, decimals);
    }

    private Text digits(long digits, int leastCount, int decimals) {
        int count = 1;
        long place = 1;
        while ((count < leastCount || digits / place >= 10) && place < LARGEST_WRITTEN) {
            count++;
            place *= 10;
        }
        for (; count > 0; count--, place /= 10) {
            if (count == decimals) {
                add('.');
            }
            add((char) ('0' + digits / place % 10));
        }
        return this;
    }

    @Override
    public int length() {
        return length;
    }

    @Override
    public char charAt(int index) {
        return characters[Objects.checkIndex(index, length)];
    }

    @Override
    public CharSequence subSequence(int start, int end) {
        return toString().substring(start, end);
    }

    @Override
    public String toString() {
        return String.valueOf(characters, 0, length);
    }
}
