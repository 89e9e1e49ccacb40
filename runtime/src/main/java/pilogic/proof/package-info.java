/**
 * Proves a program's rules for every run, or finds the run that breaks one. The blocks' logical forms make a model of
 * one scan, the searches work on that, and what they find is played on the engine before anyone sees it.
 */
package pilogic.proof;
