import org.jspecify.annotations.NullMarked;

/** A flight state in, OpenGL SC calls out: the canvas, the instruments and the panels made of them. */
@NullMarked
module binnacle.instruments {
    requires static org.jspecify;
    requires transitive binnacle.flightdata;
    requires transitive binnacle.sc;

    exports binnacle.instruments;
    exports binnacle.instruments.canvas;
    exports binnacle.instruments.panel;
}
