/**
 * Turns LOGO!Soft Comfort files into the text of a program. Java's own deserialization is never used, since the files
 * come from strangers.
 */
package pilogic.lsc;
