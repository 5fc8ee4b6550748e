/** The colour of each fragment that shows, and how it joins the tile: short branch-free loops, chosen per run. */
package binnacle.sc.shading;
