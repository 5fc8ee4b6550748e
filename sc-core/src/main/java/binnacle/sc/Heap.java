package binnacle.sc;

/** Asks before optional work: if that filled the heap bit by bit, any of the program's threads could be the one to fail. */
final class Heap {
    private Heap() {}

    static boolean hasRoomFor(int bytes) {
        Runtime runtime = Runtime.getRuntime();
        if (runtime.maxMemory() - runtime.totalMemory() + runtime.freeMemory() >= 2L * bytes) {
            return true;
        }
        // What is in use may be garbage, and only a collection tells.
        try {
            return new byte[bytes].length == bytes;
        } catch (OutOfMemoryError full) {
            return false;
        }
    }
}
