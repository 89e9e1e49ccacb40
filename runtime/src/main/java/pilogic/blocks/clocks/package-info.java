/** Blocks that switch by the time of day, the date or the sun. */
package pilogic.blocks.clocks;
