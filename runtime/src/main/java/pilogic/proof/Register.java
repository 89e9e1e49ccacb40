package pilogic.proof;

/**
 * A number that lasts from scan to scan.
 *
 * @param unknown stands for it before a scan
 * @param next what it is after that scan
 * @param pace what a running time gains in a scan; 0 for any other number
 */
record Register(Term unknown, long initial, Term next, long pace) {}
