package pilogic.proof;

import java.util.List;
import java.util.function.IntPredicate;

/**
 * A guess at what is true of every state that can be reached: while a bit has a value, one register less another is at
 * most a bound. Bits count as 0 and 1. Each part is a register's index, or {@link #NONE}.
 */
record Lemma(int guard, long guardValue, int plus, int minus, long bound) {
    static final int NONE = -1;

    boolean holds(long[] state) {
        return !applies(state) || difference(state) <= bound;
    }

    boolean applies(long[] state) {
        return guard == NONE || state[guard] == guardValue;
    }

    long difference(long[] state) {
        return (plus == NONE ? 0 : state[plus]) - (minus == NONE ? 0 : state[minus]);
    }

    String text(ScanModel machine, List<String> names) {
        IntPredicate isBit = index ->
                index != NONE && machine.registers().get(index).unknown().isBit();
        String claim;
        if (isBit.test(plus) || isBit.test(minus)) {
            // Of a bit, the only thing to be said is its value.
            claim = plus == NONE ? names.get(minus) : "(not " + names.get(plus) + ")";
        } else {
            claim = "(<= (- %s %s) %s)"
                    .formatted(
                            plus == NONE ? "0" : names.get(plus),
                            minus == NONE ? "0" : names.get(minus),
                            SmtText.number(bound));
        }
        if (guard == NONE) {
            return claim;
        }
        return "(or " + (guardValue == 0 ? names.get(guard) : "(not " + names.get(guard) + ")") + " " + claim + ")";
    }
}
