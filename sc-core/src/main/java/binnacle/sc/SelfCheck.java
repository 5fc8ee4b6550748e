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
        0x70FD485EB18C525BL,
        0x22277563A0307707L,
        0xFEC9B507F6C2ED9AL,
        0xA7EA57D449A4E29BL,
        0xED747E6FA62EEA3EL,
        0x2BF931AC427E4FB9L,
        0x94A7147B184CB779L,
        0x8D5E551EEBE96B6FL,
        0x0004990AE7610DE5L,
        0x48A2CF641FE24BC1L,
        0xD2381B2543CCCE9CL,
        0x8C3747F207D010CDL
    };
    private static final long[] AFTER_MANY = {
        0x8F24D891DA6B4CABL,
        0x24624797CE85FB0AL,
        0xAA161619AFF18081L,
        0xE36EC21F597F10C0L,
        0x363827933DD52BD5L,
        0x9BE03E7E1DE1812EL,
        0x6FB3023C50A0211BL,
        0x9A28A9DA447AA3CDL,
        0xC3C1BC1C775111DAL,
        0x64560BEA2C17997FL,
        0x57A5A67C3F37768BL,
        0xCCE75B461121F943L,
        0xA277B61D9EB897F4L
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
