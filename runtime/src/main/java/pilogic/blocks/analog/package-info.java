/** Blocks that compare, compute and control analog values. */
package pilogic.blocks.analog;
