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
        0xB897C9E281940156L,
        0x5829689D2F49D7CBL,
        0x09583F9A15DBA2F3L,
        0x5112592AA0A8812CL,
        0x9A6A60FC6B5D52BBL,
        0x2CC25EC12B58D167L,
        0x94A7147B184CB779L,
        0x39A94A24B1027135L,
        0xEE7B84EB9AAAD2F5L,
        0x48CE96474E6E4741L,
        0x6FB0F4FEF7A90DC5L,
        0x09FAAEF82C40A519L
    };
    private static final long[] AFTER_MANY = {
        0xCE6D1D1440565267L,
        0x74134C1E3964153EL,
        0x766BCB8C7D85B0B8L,
        0x9426B9F51F718557L,
        0x8250CF1665091B7DL,
        0x549F01D698ED22DDL,
        0x36EF7FFD4119DD06L,
        0x9A28A9DA447AA3CDL,
        0x904A34BBE537F59AL,
        0x0CF12DCE1CBC61FEL,
        0x76958D0F2E766978L,
        0x270AE847443481F8L,
        0x9C33784BFB15D708L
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
