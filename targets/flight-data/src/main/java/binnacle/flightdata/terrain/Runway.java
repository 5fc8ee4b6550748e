package binnacle.flightdata.terrain;

/** A runway, between the middles of its two ends. */
public record Runway(String airport, double widthMetres, End first, End second) {
    /** An end, named for landing from it. Its elevation is NaN if it is not known. */
    public record End(String name, double latitudeDeg, double longitudeDeg, double elevationMetres) {}
}
