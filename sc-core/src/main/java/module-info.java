import org.jspecify.annotations.NullMarked;

/** OpenGL SC 1.0.1 in software: the same bits on every machine, in memory taken at start-up. */
@NullMarked
module binnacle.sc {
    requires jdk.incubator.vector;
    requires jdk.management;
    requires static org.jspecify;

    exports binnacle.sc;
    exports binnacle.sc.stages;
}
