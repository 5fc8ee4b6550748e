package binnacle.tests.techniques;

/** One technique, prepared on one input. */
interface Trial {
    /** Does the whole job once and returns what it made. The rivals of a comparison make the same. */
    int[] run();
}
