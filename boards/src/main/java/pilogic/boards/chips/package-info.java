/** The types of chip that a board file can name. Each says which keys and pins it takes, and opens its driver. */
package pilogic.boards.chips;
