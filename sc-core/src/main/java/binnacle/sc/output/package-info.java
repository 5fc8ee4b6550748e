/** The buffers that outlast a tile, and the way between a tile's blocks and the picture's rows. */
package binnacle.sc.output;
