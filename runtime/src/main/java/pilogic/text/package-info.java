/**
 * Reads a program from YAML. It has the one resolver of names, which also tells the editor where each reference stands.
 */
package pilogic.text;
