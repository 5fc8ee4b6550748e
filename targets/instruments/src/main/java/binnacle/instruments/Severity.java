package binnacle.instruments;

/** How urgently a reading needs the pilot, least first. */
public enum Severity {
    NORMAL,
    CAUTION,
    WARNING
}
