import org.jspecify.annotations.NullMarked;

/** The {@code binnacle} command, which wires the other modules together. */
@NullMarked
module binnacle.cockpit {
    requires HdrHistogram;
    requires binnacle.boardio;
    requires binnacle.certification;
    requires binnacle.display;
    requires binnacle.flightdata;
    requires binnacle.instruments;
    requires binnacle.sc;
    requires info.picocli;
    requires jdk.management;
    requires me.tongfei.progressbar;
    requires org.tomlj;
    requires static org.jspecify;

    exports binnacle.cockpit.window to
            binnacle.desktop;

    opens binnacle.cockpit to
            info.picocli;
    opens binnacle.cockpit.cli to
            info.picocli;
    opens binnacle.cockpit.bench to
            info.picocli;
    opens binnacle.cockpit.traces to
            info.picocli;
    opens binnacle.cockpit.verify to
            info.picocli;
    opens binnacle.cockpit.doctor to
            info.picocli;
    opens binnacle.cockpit.fly to
            info.picocli;

    uses binnacle.cockpit.window.WindowSystem;
}
