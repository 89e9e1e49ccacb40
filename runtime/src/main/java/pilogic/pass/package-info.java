/**
 * What a controller does in one cycle: inputs, forces, the program or its stand-in in STOP, and outputs. It has no
 * thread or clock, so the controller, scenarios and sandboxes all run it.
 */
package pilogic.pass;
