package binnacle.sc.state;

/** Numbers the names of GL objects from 0 up, in fixed memory. OpenGL SC never deletes an object. */
final class NameTable {
    static final int NONE = -1;

    private final int[] names;

    /** Each name's number plus one; 0 marks a free place. */
    private final int[] numbers;

    private int count;

    /** @param capacity a power of two */
    NameTable(int capacity) {
        names = new int[2 * capacity];
        numbers = new int[2 * capacity];
    }

    int room() {
        return names.length / 2 - count;
    }

    int find(int name) {
        return numbers[placeOf(name)] - 1;
    }

    /** The name's number, which is new if the name is; NONE if the table is full. */
    int findOrAdd(int name) {
        int place = placeOf(name);
        if (numbers[place] == 0 && room() > 0) {
            names[place] = name;
            numbers[place] = ++count;
        }
        return numbers[place] - 1;
    }

    /** The first of the lowest {@code length} consecutive names, from {@code from} up, that are all unused. */
    int firstUnused(int from, int length) {
        int first = from;
        for (int name = from; name - first < length; name++) {
            if (find(name) != NONE) {
                first = name + 1;
            }
        }
        return first;
    }

    private int placeOf(int name) {
        int place = (name * 0x9E3779B9) >>> (Integer.numberOfLeadingZeros(names.length) + 1);
        while (numbers[place] != 0 && names[place] != name) {
            place = (place + 1) & (names.length - 1);
        }
        return place;
    }
}
