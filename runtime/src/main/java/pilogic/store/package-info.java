/**
 * What outlives a power cut: the program and its history, retained values and operators' changes. A write may be cut
 * off at any byte without losing what was saved before.
 */
package pilogic.store;
