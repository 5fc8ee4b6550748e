/**
 * OpenGL as its specification words it: a pixel at a time, in doubles or exact integers, with no tile, guard band or
 * plane equation. It shares no code with the renderer, which the tests hold against it.
 */
package binnacle.sc.reference;
