/** From the caller's vertices to clipped primitives in window coordinates. It all runs on the caller's thread. */
package binnacle.sc.geometry;
