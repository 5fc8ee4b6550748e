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
        0xA6B6AC825CFAEA3DL,
        0x31B99E0D52DECAE9L,
        0x7CE7898FF09A12E3L,
        0xAF08A84B973C8D9DL,
        0x25C066DBF717DB67L,
        0x65C883D4796D500DL,
        0x3772807E99F8678FL,
        0x94A7147B184CB779L,
        0xB70AD1A1D20AF558L,
        0xF6BB44FF14CC4ABCL,
        0x3E632CC675E871CEL,
        0x0C83F7BD28AC5F10L,
        0x7A92ADBEBFD1D43BL,
        0x78749B0884CBAFE2L
    };
    private static final long[] AFTER_MANY = {
        0x359BA27051CE4A34L,
        0xE07C14C1163F5177L,
        0xF0BBC7579C589A6BL,
        0x54B1B695B63AAEC9L,
        0x71C5DC2BE8A10435L,
        0xE8BE0FF4C516AD02L,
        0xBBA248658443025DL,
        0x9A28A9DA447AA3CDL,
        0x293B156CCBDBCD9CL,
        0x3693214B3913E97FL,
        0x51F5D0F8E50F1C2DL,
        0xCC70EF155EBDD724L,
        0xF085BA4D3C599E23L,
        0x9E54C331D25D6813L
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
