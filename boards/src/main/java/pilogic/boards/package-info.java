/**
 * Board files and profiles, which say what each connector is wired to, and the exchange of terminals with the scan.
 * Interlocks, safe values and what happens on a fault are enforced here, below any program.
 */
package pilogic.boards;
