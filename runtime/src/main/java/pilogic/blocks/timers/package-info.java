/** Delays, pulses and other blocks that measure elapsed time. */
package pilogic.blocks.timers;
