package pilogic.proof;

import pilogic.blocks.LogicTerm;

/**
 * A number that lasts from scan to scan.
 *
 * @param unknown stands for it before a scan
 * @param next what it is after that scan
 * @param pace what a running time gains in a scan; 0 for any other number
 */
record StateVariable(LogicTerm unknown, long initial, LogicTerm next, long pace) {}
