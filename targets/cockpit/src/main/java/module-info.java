import org.jspecify.annotations.NullMarked;

/** The {@code binnacle} command, which wires the other modules together. */
@NullMarked
module binnacle.cockpit {
    requires HdrHistogram;
    requires binnacle.certification;
    requires binnacle.display;
    requires binnacle.flightdata;
    requires binnacle.sc;
    requires info.picocli;
    requires jdk.management;
    requires static org.jspecify;

    opens binnacle.cockpit to
            info.picocli;
    opens binnacle.cockpit.cli to
            info.picocli;
    opens binnacle.cockpit.bench to
            info.picocli;
    opens binnacle.cockpit.traces to
            info.picocli;
}
