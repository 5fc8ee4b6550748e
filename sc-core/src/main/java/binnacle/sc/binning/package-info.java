/** Sorts finished primitives into the tiles that they may touch, in the order of submission. */
package binnacle.sc.binning;
