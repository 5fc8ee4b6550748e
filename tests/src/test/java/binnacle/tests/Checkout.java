package binnacle.tests;

import java.nio.file.Path;

/** The checkout that is being tested. */
public final class Checkout {
    private Checkout() {}

    /** A path from its root. */
    public static Path path(String relative) {
        return Path.of(System.getProperty("binnacle.root"), relative);
    }
}
