package binnacle.sc;

import binnacle.sc.schedule.KernelSet;
import java.util.ArrayList;
import java.util.List;

/**
 * Checks that the kernels give the known bits on this machine. It draws small seeded frames that between them run every
 * kernel, and compares their digests with those that the release was built with.
 *
 * @param checks what was checked, in order
 */
// [impl->req~known-bits~1]
public record SelfCheck(List<Check> checks) {
    /** The frames of each kind in the short and in the full form. */
    static final int FEW_TAKES = 4;

    static final int MANY_TAKES = 200;

    private static final long[] AFTER_FEW = {
        0xCD53E3B1D17609D4L,
        0x05BAC86485D58D17L,
        0x68A2D6BCD6E68910L,
        0xBE52FCA865DD5FD2L,
        0xDDF03803D2AEEB8EL,
        0x0DD5303EFE654CD8L,
        0xC472893CC79E9B4DL,
        0x94A7147B184CB779L,
        0x39A94A24B1027135L,
        0xE5925A16CE2A71C8L,
        0x56D9581EE30FCDFBL,
        0xD4A3FA1E669D7AB5L,
        0x7E73AADE89B436F8L
    };
    private static final long[] AFTER_MANY = {
        0xDA31582A1FF6F231L,
        0x5707980626A8212DL,
        0xC3D70E53D1338DB2L,
        0xE60984C16DC96933L,
        0x0BA916C48BF5CD6EL,
        0x0C7318EDB9FC0B44L,
        0xDCD39CDB946F0451L,
        0x9A28A9DA447AA3CDL,
        0x75AEFAC4F7C791DCL,
        0x6BBEBA801CC8C1CCL,
        0x6EF18E9205967228L,
        0x02FC07E648819718L,
        0xA7D5343EC3225C88L
    };

    /**
     * One kind of frame on one set of kernels.
     *
     * @param name the kernels and what they drew
     * @param passed whether every pixel was right
     */
    public record Check(String name, boolean passed) {}

    /** Makes a result of these checks. */
    public SelfCheck {
        checks = List.copyOf(checks);
    }

    /** The short form, on the kernels that {@link Kernels#AUTO} would draw with now. */
    public static SelfCheck quick() {
        return quick(WarmUp.PLAIN.kernels());
    }

    /** The full form, on the scalar kernels and, after waiting for their warm-up, on the vector ones if they are used. */
    public static SelfCheck full() {
        List<Check> checks = new ArrayList<>(full(KernelSet.SCALAR, Rehearsal.ACTS).checks);
        WarmUp.WITH_SAMPLES.await();
        KernelSet warmed = WarmUp.WITH_SAMPLES.kernels();
        if (warmed.vectorBits() > 0) {
            checks.addAll(full(warmed, Rehearsal.ACTS).checks);
        } else if (WarmUp.WITH_SAMPLES.foundWrongBits()) {
            checks.add(new Check("vector kernels: warm-up", false));
        }
        return new SelfCheck(checks);
    }

    /** Whether every check passed. */
    public boolean passed() {
        for (Check check : checks) {
            if (!check.passed) {
                return false;
            }
        }
        return true;
    }

    static SelfCheck quick(KernelSet kernels) {
        return compare(kernels, digests(kernels, FEW_TAKES, Rehearsal.ACTS), AFTER_FEW);
    }

    static SelfCheck full(KernelSet kernels, int acts) {
        return compare(kernels, digests(kernels, MANY_TAKES, acts), AFTER_MANY);
    }

    /** Each step can be undone, so one wrong pixel always changes its act's digest. */
    static long[] digests(KernelSet kernels, int takes, int acts) {
        long[] digests = new long[acts];
        try (Rehearsal rehearsal = new Rehearsal(kernels, acts)) {
            for (int frame = 0; frame < takes * acts; frame++) {
                int act = frame % acts;
                for (int pixel : rehearsal.play(act, frame / acts).pixels()) {
                    digests[act] = Long.rotateLeft(digests[act] + pixel, 29) * 0x9E3779B97F4A7C15L;
                }
            }
        }
        return digests;
    }

    private static SelfCheck compare(KernelSet kernels, long[] digests, long[] known) {
        String kind = kernels.vectorBits() == 0 ? "scalar" : kernels.vectorBits() + "-bit vector";
        List<Check> checks = new ArrayList<>();
        for (int act = 0; act < digests.length; act++) {
            checks.add(new Check(kind + " kernels: " + Rehearsal.NAMES.get(act), digests[act] == known[act]));
        }
        return new SelfCheck(checks);
    }
}
