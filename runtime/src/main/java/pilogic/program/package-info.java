/**
 * A program after it has been read and checked: immutable, with its order of evaluation, its warnings, its budget and
 * its differences from another.
 */
package pilogic.program;
