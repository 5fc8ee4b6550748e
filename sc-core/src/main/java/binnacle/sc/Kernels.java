package binnacle.sc;

/** Which inner loops a context draws with. All give the same bits. */
public enum Kernels {
    /** Scalar at first; vector once those have been compiled and checked on another thread, where they can be. */
    AUTO,

    /** Plain Java, which runs well on any runtime and needs no vector module. */
    SCALAR,

    /** Vector from the first frame. They are very slow, and allocate, until the JIT has compiled them. */
    VECTOR
}
