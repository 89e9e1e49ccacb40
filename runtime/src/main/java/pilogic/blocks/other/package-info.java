/** Messages, softkeys, the data log and the converters. */
package pilogic.blocks.other;
