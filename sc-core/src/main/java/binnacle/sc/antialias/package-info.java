/** Adaptive anti-aliasing: finds a tile's important pixels, and draws those again with several samples. */
package binnacle.sc.antialias;
