/**
 * Draws a program as SVG, as blocks or as ladder. It works from the document, so that a draft with errors can be drawn
 * too.
 */
package pilogic.diagram;
