package pilogic.lsc;

import pilogic.boards.yaml.BadInputException;

/**
 * Bounds the work that one file can cause. A small file can name one long list or text from thousands of places, so
 * its size alone bounds nothing.
 */
final class WorkLimit {
    /** Values and characters; a program of 400 blocks needs under a tenth of this. */
    private long left = 8_000_000;

    void spend(long amount) {
        left -= amount;
        if (left < 0) {
            throw new BadInputException("the file holds far more data than any LOGO! program");
        }
    }
}
