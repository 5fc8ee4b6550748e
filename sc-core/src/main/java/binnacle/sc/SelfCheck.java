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

    private static final long[] AFTER_FEW = {0x4FA076FAACA7DE17L, 0x36764A5C9ABDE847L, 0x5AF06DC3D480424BL, 0x0D56FEB26DB9F995L, 0x4C07A1EECFE0419CL, 0xC9959F3A69AC2A72L, 0x2CF7BA9913E878DCL, 0xF086C5A11FBF348DL, 0xACFE9D1128E28D66L, 0xF215814181B669BEL, 0xA13C2524AB16B16EL, 0xF239B0EC3AD2C6CEL};
    private static final long[] AFTER_MANY = {0x32F55C61D81A818AL, 0x84726A0F3B95125CL, 0x8A7E46B031DFFD80L, 0x50D835E46E9B1675L, 0xC37EB2D42225A991L, 0x1C0E2519BF24AEB1L, 0x3D0E73A868E97D13L, 0xC88B71EDFC070490L, 0x4F13FEA1EBB317A8L, 0x935FF1E6BB387E16L, 0xF140A96DB875F935L, 0xE3CF5EC292BB9BE4L};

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
