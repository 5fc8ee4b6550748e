import org.jspecify.annotations.NullMarked;

/** A JUnit 5 assertion for golden pictures. */
@NullMarked
module binnacle.junit {
    requires transitive binnacle.certification;
    requires org.opentest4j;
    requires static org.jspecify;

    exports binnacle.junit;
}
