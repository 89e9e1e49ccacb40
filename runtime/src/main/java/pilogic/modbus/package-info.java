/**
 * Modbus in both directions: a TCP server with the LOGO! 8's addresses, and chips that reach devices over TCP or a
 * serial line.
 */
package pilogic.modbus;
