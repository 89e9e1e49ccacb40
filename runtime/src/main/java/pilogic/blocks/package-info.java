/**
 * What a block is: its one description, its cells of state, and the kinds of its values.
 * The blocks themselves are in a package for each family, and {@link pilogic.blocks.BlockTypes} lists them all.
 */
package pilogic.blocks;
