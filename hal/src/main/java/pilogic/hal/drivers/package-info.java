/** One driver for each chip. A driver knows its chip's registers and timing, and nothing of board files or programs. */
package pilogic.hal.drivers;
