package pilogic.notify;

/**
 * Something to tell.
 *
 * @param subject the same for all that comes and goes about one thing
 */
record Event(Notice.Sort sort, String subject, String text, long wall) {}
