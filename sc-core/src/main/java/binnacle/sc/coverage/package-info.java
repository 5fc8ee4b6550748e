/** Which pixels of a tile each primitive covers, and which of those pass the depth and stencil tests. */
package binnacle.sc.coverage;
