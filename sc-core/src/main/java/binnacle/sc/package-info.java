/** OpenGL SC 1.0.1. Start at {@link binnacle.sc.GlContext}. */
package binnacle.sc;
