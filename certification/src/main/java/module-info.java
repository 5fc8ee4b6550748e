import org.jspecify.annotations.NullMarked;

/** Traces of OpenGL calls, frame hashes and golden pictures: the means to test a picture bit for bit. */
@NullMarked
module binnacle.certification {
    requires binnacle.display;
    requires transitive binnacle.sc;
    requires static org.jspecify;

    exports binnacle.certification;
}
