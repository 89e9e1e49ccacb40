/** The editor's changes, made as patches to a program's text, so that comments, order and spelling stay. */
package pilogic.edit;
