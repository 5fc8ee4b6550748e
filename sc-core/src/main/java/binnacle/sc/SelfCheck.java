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

    static final int MANY_TAKES = 400;

    private static final long[] AFTER_FEW = {
        0x05387ADF20634466L,
        0xAD7CEAAAF5EF40B1L,
        0xE12C4D9F533F4B96L,
        0x052EC47A0D0C12E8L,
        0xBEAA29E3FA5F7F29L,
        0xA8023EC6519109DBL,
        0xEA843B98E4113D40L,
        0x6221E6A65F6D4E23L,
        0x682BB79E7A21504CL,
        0xA3D818FE9E595FA4L,
        0x555BC539B1E73B5BL,
        0x1206D9AE9798E5CCL
    };
    private static final long[] AFTER_MANY = {
        0x908CF814BC6AA453L,
        0x46CD57E48F41D161L,
        0xCC180073CA7B1A6BL,
        0x8CDF196C593DD969L,
        0xEE42C53B4FC6EFF8L,
        0x113A6CEEEFF63437L,
        0x074F696EE6A58380L,
        0x359990443B8328B4L,
        0x81CCE43044682496L,
        0x7C018BA409C900FAL,
        0xCD1D6EBFD20300D9L,
        0x1B16A9BB2F1241D0L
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
        return quick(WarmUp.SHARED.kernels());
    }

    /** The full form, on the scalar kernels and, after waiting for their warm-up, on the vector ones if they are used. */
    public static SelfCheck full() {
        List<Check> checks = new ArrayList<>(full(KernelSet.SCALAR).checks);
        WarmUp.SHARED.await();
        KernelSet warmed = WarmUp.SHARED.kernels();
        if (warmed.vectorBits() > 0) {
            checks.addAll(full(warmed).checks);
        } else if (WarmUp.SHARED.foundWrongBits()) {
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
        return compare(kernels, digests(kernels, FEW_TAKES), AFTER_FEW);
    }

    static SelfCheck full(KernelSet kernels) {
        return compare(kernels, digests(kernels, MANY_TAKES), AFTER_MANY);
    }

    /** Each step can be undone, so one wrong pixel always changes its act's digest. */
    static long[] digests(KernelSet kernels, int takes) {
        long[] digests = new long[Rehearsal.ACTS];
        try (Rehearsal rehearsal = new Rehearsal(kernels)) {
            for (int frame = 0; frame < takes * Rehearsal.ACTS; frame++) {
                int act = frame % Rehearsal.ACTS;
                for (int pixel : rehearsal.play(act, frame / Rehearsal.ACTS).pixels()) {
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
