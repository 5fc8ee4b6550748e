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
        0xD7C453748CEE166AL,
        0x1736FE2801A9E7F6L,
        0x5073BB4A0E0B4B71L,
        0xD6656BF0DBAB051BL,
        0x6DB02A25D5986DECL,
        0x6CFD355DDFCC1559L,
        0xA8AF44E2A1FBDE40L,
        0x94A7147B184CB779L,
        0xB70AD1A1D20AF558L,
        0x0004990AE7610DE5L,
        0x48A2CF641FE24BC1L,
        0x8419579AC5B82BDDL,
        0x1365885918CD0641L
    };
    private static final long[] AFTER_MANY = {
        0x47EE236E1178C638L,
        0x79B3A2EF28D65541L,
        0x97F70F314C5F89A2L,
        0x457D2BA21F451CF0L,
        0xE8D1C5EF6F7D8EE9L,
        0x44AF3AAF670E2AD8L,
        0xB0C8A39299E6E126L,
        0x9A28A9DA447AA3CDL,
        0x293B156CCBDBCD9CL,
        0x64560BEA2C17997FL,
        0xE54E047C668D286CL,
        0xBDB2ABEF2ACEF17EL,
        0x7487D0FB435E9648L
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
