/** Blocks that remember bits. */
package pilogic.blocks.relays;
