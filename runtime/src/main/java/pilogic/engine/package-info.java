/** A program as a function of inputs and time. It has no thread, clock or I/O, and a scan allocates nothing. */
package pilogic.engine;
