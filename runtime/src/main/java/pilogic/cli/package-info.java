/** The commands, and the one place where a controller is put together from all the other packages. */
package pilogic.cli;
