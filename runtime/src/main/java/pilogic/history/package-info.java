/** Keeps signals for years in SQLite, more coarsely as they age, with few writes to the SD card. */
package pilogic.history;
