import org.jspecify.annotations.NullMarked;

/** The {@code binnacle} command, which wires the other modules together. */
@NullMarked
module binnacle.cockpit {
    requires binnacle.sc;
    requires info.picocli;
    requires static org.jspecify;

    opens binnacle.cockpit to
            info.picocli;
    opens binnacle.cockpit.cli to
            info.picocli;
}
