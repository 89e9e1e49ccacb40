/** A chip whose pins are KNX group addresses, reached through a KNXnet/IP tunnel. */
package pilogic.knx;
