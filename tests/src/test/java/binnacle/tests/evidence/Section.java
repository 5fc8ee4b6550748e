package binnacle.tests.evidence;

import java.util.List;

/**
 * One part of the report.
 *
 * @param finding what was measured and what is asked, in one line
 * @param method how it was measured
 * @param rows a table whose first row is its head; a cell may have several lines
 */
record Section(String title, boolean passed, String finding, String method, List<List<String>> rows) {
    /** Whether a part is at least some per cent of a whole. Nothing of nothing is not. */
    static boolean reaches(long part, long whole, int percent) {
        return whole > 0 && 100 * part >= percent * whole;
    }

    /** Rounded down, so that a miss never reads as the threshold. */
    static String percent(long part, long whole) {
        long tenths = whole == 0 ? 0 : 1000 * part / whole;
        return tenths / 10 + "." + tenths % 10 + "%";
    }
}
