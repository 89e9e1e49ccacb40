package pilogic.proof;

/**
 * One scan as formulas. The question is whether some run of allowed scans ends in one that meets the goal.
 *
 * @param inputs all that a {@link Move} has a place for, whether the formulas use them or not
 */
record Machine(List<Input> inputs, List<Register> registers, Term allowed, Term goal) {
    /** Every term, each after its parts. */
    List<Term> terms() {
        return Term.inOrder(Stream.concat(Stream.of(allowed, goal), registers.stream().map(Register::next))
                .toList());
    }

    List<Input> inputsInUse() {
        Set<Term> terms = new HashSet<>(terms());
        return inputs.stream().filter(input -> terms.contains(input.unknown())).toList();
    }

    long[] initial() {
        return registers.stream().mapToLong(Register::initial).toArray();
    }

    /** Without the registers on which neither the goal nor the assumptions depend. */
    Machine cone() {
        Map<Term, Register> byUnknown = new HashMap<>();
        registers.forEach(register -> byUnknown.put(register.unknown(), register));
        Set<Term> seen = new HashSet<>();
        List<Term> open = List.of(allowed, goal);
        while (!open.isEmpty()) {
            open = Term.inOrder(open, seen).stream()
                    .filter(byUnknown::containsKey)
                    .map(unknown -> requireNonNull(byUnknown.get(unknown)).next())
                    .toList();
        }
        List<Register> needed =
                registers.stream().filter(each -> seen.contains(each.unknown())).toList();
        return new Machine(inputs, needed, allowed, goal);
    }

    /** With a last register that is 1 once a scan has met the goal. */
    Machine flagged() {
        List<Register> all = new ArrayList<>(registers);
        all.add(new Register(Term.unknown(true), 0, goal, 0));
        return new Machine(inputs, all, allowed, goal);
    }

    /** What each of its terms becomes when unknowns are replaced. */
    UnaryOperator<Term> replacing(Map<Term, Term> replacements) {
        Map<Term, Term> made = new HashMap<>(replacements);
        UnaryOperator<Term> replaced = term -> requireNonNull(made.get(term));
        for (Term term : terms()) {
            if (!made.containsKey(term)) {
                made.put(term, term.with(term.parts().stream().map(replaced).toList()));
            }
        }
        return replaced;
    }
}
