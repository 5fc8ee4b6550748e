import org.jspecify.annotations.NullMarked;

/** Bytes in, a flight state out: decoders, links and replay. Knows no graphics. */
@NullMarked
module binnacle.flightdata {
    requires com.fazecast.jSerialComm;
    requires de.siegmar.fastcsv;
    requires static org.jspecify;

    exports binnacle.flightdata;
    exports binnacle.flightdata.feed;
    exports binnacle.flightdata.terrain to
            binnacle.instruments;
}
