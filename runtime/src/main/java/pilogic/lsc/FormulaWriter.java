package pilogic.lsc;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalLong;

/** Writes a math block's four operands and three operators as a formula, without the + 0 and * 1 that pad it. */
final class FormulaWriter {
    private static final String SIGNS = "+-*/";
    private static final int SUM = 0;
    private static final int PRODUCT = 1;
    private static final int OPERAND = 2;

    /**
     * A piece of the formula.
     *
     * @param binding how tightly its outermost operator binds
     * @param constant its value, if it is a lone constant that nothing else needs
     */
    record Term(String text, int binding, OptionalLong constant) {
        static Term operand(String text, OptionalLong constant) {
            return new Term(text, OPERAND, constant);
        }

        private String within(int outer) {
            return binding < outer ? "(" + text + ")" : text;
        }
    }

    private FormulaWriter() {}

    static String of(List<Term> operands, ParameterValue.Operators operators) {
        List<Term> terms = new ArrayList<>(operands);
        List<Integer> codes = new ArrayList<>(operators.codes());
        List<Integer> priorities = new ArrayList<>(operators.priorities());
        while (!codes.isEmpty()) {
            int next = priorities.indexOf(Collections.max(priorities));
            priorities.remove(next);
            Term right = terms.remove(next + 1);
            terms.set(next, join(terms.get(next), SIGNS.charAt(codes.remove(next)), right));
        }
        return terms.get(0).text();
    }

    private static Term join(Term left, char sign, Term right) {
        int binding = sign == '+' || sign == '-' ? SUM : PRODUCT;
        OptionalLong neutral = OptionalLong.of(binding == SUM ? 0 : 1);
        if (right.constant().equals(neutral)) {
            return left;
        } else if (left.constant().equals(neutral) && (sign == '+' || sign == '*')) {
            return right;
        }
        return new Term(
                left.within(binding) + " " + sign + " " + right.within(binding + 1), binding, OptionalLong.empty());
    }
}
