/**
 * The YAML reader that all files share. It keeps each value's place for errors, and reads numbers, times and words as
 * people type them.
 */
package pilogic.boards.yaml;
