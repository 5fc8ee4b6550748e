package binnacle.tests.fuzz;

import java.io.IOException;
import java.util.List;

/** Something to fuzz, with what must hold for any input. */
interface FuzzTarget {
    /** Runs once, before the JVM that fuzzes is started. */
    default void prepare() throws IOException {}

    /** Good inputs to start from. */
    List<byte[]> seeds() throws IOException;

    /** Throws unless the input is either refused in the documented way or gives a sound result. */
    void test(byte[] input) throws Exception;

    /** Whether Jazzer is to see what the code compares. That finds magic words and numbers, but slows long loops. */
    default boolean watchesComparisons() {
        return true;
    }

    /** Code whose coverage is not measured: its loops would drown the target's, and slow it down. */
    default List<String> bystanders() {
        return List.of("binnacle.sc.**", "binnacle.instruments.canvas.**");
    }
}
