/** Who draws which tile and when, and with which kernels. None of it can change a pixel. */
package binnacle.sc.schedule;
