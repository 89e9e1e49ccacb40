/** Runs a program in virtual time, through the steps of a scenario, and reports what it did. */
package pilogic.scenario;
