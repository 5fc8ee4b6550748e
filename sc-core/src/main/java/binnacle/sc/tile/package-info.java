/** The plain pass: one tile's way through coverage, shading and output, at one sample a pixel. */
package binnacle.sc.tile;
