/** Blocks that count edges or hours. */
package pilogic.blocks.counters;
