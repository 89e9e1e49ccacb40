/**
 * The S7 protocol in both directions: a server that answers as a LOGO! 8 does, and a chip that reaches another
 * controller's memory.
 */
package pilogic.s7;
