/** Synthetic vision: the ground, runways and traffic in perspective, and the ground from above. */
package binnacle.instruments.vision;
