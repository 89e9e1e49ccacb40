/**
 * The scan thread, and the threads that watch it and save for it. Everything else reaches it through
 * {@link pilogic.control.Controller}.
 */
package pilogic.control;
