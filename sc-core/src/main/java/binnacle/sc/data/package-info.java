/** What the stages hand to each other. Every stage may import this package, and it imports none of them. */
package binnacle.sc.data;
