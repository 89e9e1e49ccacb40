package pilogic.s7;

/** The two parts of a reply. */
record ReplyParts(Bytes parameters, Bytes data) {}
