/** Writes the block reference. Its timing diagrams come from running each block's example. */
package pilogic.reference;
