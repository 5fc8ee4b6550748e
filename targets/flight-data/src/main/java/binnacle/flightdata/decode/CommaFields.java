package binnacle.flightdata.decode;

/** The comma-separated fields of a line, counted from 0. A field that is not there is empty. */
final class CommaFields {
    private static final int CAPACITY = 64;

    private final Line line;
    private final int[] starts = new int[CAPACITY + 1];
    private int count;

    CommaFields(Line line) {
        this.line = line;
    }

    /** Splits the line's first {@code length} characters. */
    void split(int length) {
        count = 0;
        while (count < CAPACITY && starts[count] <= length) {
            starts[count + 1] = Math.min(line.find(',', starts[count]), length) + 1;
            count++;
        }
    }

    int count() {
        return count;
    }

    int start(int field) {
        return field < count ? starts[field] : line.length();
    }

    int width(int field) {
        return field < count ? starts[field + 1] - starts[field] - 1 : 0;
    }

    double number(int field) {
        return line.number(start(field), width(field));
    }

    /** The first character, or 0. */
    int letter(int field) {
        return width(field) > 0 ? line.at(start(field)) : 0;
    }
}
