/**
 * What the chip drivers need of a machine: narrow interfaces for GPIO lines, buses, device files and clocks. A
 * {@link pilogic.hal.Platform} provides them, so that a driver runs on a Pi and on a model alike.
 */
package pilogic.hal;
