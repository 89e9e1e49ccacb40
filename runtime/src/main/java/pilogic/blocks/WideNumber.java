package pilogic.blocks;

import java.util.Arrays;

/** A whole number of any size. Unlike a BigInteger it is changed in place, and allocates only when it outgrows itself. */
final class WideNumber {
    /** In base 2^32, lowest first. Each digit has its own sign, so negative numbers need no case of their own. */
    private int[] digits = new int[4];

    /** The digit below this is not 0, and all from here on are. */
    private int length;

    void set(long value) {
        Arrays.fill(digits, 0, length, 0);
        length = 0;
        addAt(0, value);
    }

    void set(WideNumber other) {
        set(0);
        lengthen(other.length);
        System.arraycopy(other.digits, 0, digits, 0, length);
    }

    /** Neither factor may be this number. */
    void setProduct(WideNumber left, WideNumber right) {
        set(0);
        addProduct(1, left, right);
    }

    /** The sign is 1 or -1. Neither factor may be this number. */
    void addProduct(int sign, WideNumber left, WideNumber right) {
        for (int i = 0; i < right.length; i++) {
            lengthen(i + left.length);
            long factor = (long) sign * right.digits[i];
            long carry = 0;
            for (int k = 0; k < left.length; k++) {
                carry = put(i + k, digits[i + k] + factor * left.digits[k] + carry);
            }
            addAt(i + left.length, carry);
        }
        while (length > 0 && digits[length - 1] == 0) {
            length--;
        }
    }

    int sign() {
        return length == 0 ? 0 : Integer.signum(digits[length - 1]);
    }

    private void addAt(int place, long value) {
        long carry = value;
        for (int i = place; carry != 0; i++) {
            lengthen(i + 1);
            carry = put(i, digits[i] + carry);
        }
    }

    /** Returns the carry. */
    private long put(int place, long sum) {
        digits[place] = (int) sum;
        return (sum >> Integer.SIZE) + (digits[place] < 0 ? 1 : 0);
    }

    private void lengthen(int atLeast) {
        if (atLeast > digits.length) {
            digits = Arrays.copyOf(digits, 2 * atLeast);
        }
        length = Math.max(length, atLeast);
    }
}
