/** The gates. {@link pilogic.blocks.Not} lies one package up, since it is public. */
package pilogic.blocks.gates;
