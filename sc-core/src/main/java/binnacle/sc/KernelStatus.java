package binnacle.sc;

/**
 * Which kernels a context is drawing with.
 *
 * @param vector whether they are the vector ones
 * @param vectorBits the width of their vectors, or 0
 * @param warming whether vector kernels may yet take over
 * @param reason why it is so, in a few words
 */
public record KernelStatus(boolean vector, int vectorBits, boolean warming, String reason) {}
