/**
 * The module's display and six keys, as a state machine without threads or I/O. The page, a real display and a sandbox
 * all drive it.
 */
package pilogic.panel;
