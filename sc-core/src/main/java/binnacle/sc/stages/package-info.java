/**
 * Programmable stages: an extension beside OpenGL SC, which a strict context refuses. Put stages into a {@link
 * binnacle.sc.stages.Program} and hand that to {@link binnacle.sc.GlContext#useProgram}.
 *
 * <p>A stage works on a batch of values in arrays, all with the same index, so that the JIT can vectorise a short loop
 * over them. The arrays are lent for the one call, and are longer than the batch. How work is cut into batches varies,
 * and an element may come twice, so its result must depend on its own inputs alone. A stage must not call the context.
 */
package binnacle.sc.stages;
