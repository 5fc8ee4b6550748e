package binnacle.instruments;

/** An airspeed that the flight manual gives. */
public enum VSpeed {
    /** The stall with flaps down. */
    VS0,
    /** The stall with flaps up. */
    VS1,
    /** The most with flaps down. */
    VFE,
    /** The most in rough air. */
    VNO,
    /** Never to be exceeded. */
    VNE,
    /** Rotation. */
    VR,
    /** The best angle of climb. */
    VX,
    /** The best rate of climb. */
    VY,
    /** The best glide. */
    VG,
    /** The least for control on one engine. */
    VMCA,
    /** The best rate of climb on one engine. */
    VYSE
}
