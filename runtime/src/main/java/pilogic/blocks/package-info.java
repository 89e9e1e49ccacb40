/**
 * What a block is: its one description, its cells of state, and the kinds of its values.
 * {@link pilogic.blocks.BlockTypes} lists the types.
 */
package pilogic.blocks;
