/**
 * What the network protocols share: a bounded TCP server, redialling, the encodings of numbers, and whom to trust in
 * TLS.
 */
package pilogic.net;
