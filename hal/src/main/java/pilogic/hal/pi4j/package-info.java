/**
 * The platform of a real Pi. This is the only package that imports Pi4J, and it is loaded only for a board with real
 * hardware.
 */
package pilogic.hal.pi4j;
