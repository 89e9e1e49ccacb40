/**
 * The flight record of recent scans, and what is made of it: replays, trends, data logs and the answer to why an output
 * is on.
 */
package pilogic.recorder;
