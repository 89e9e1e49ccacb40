package pilogic.proof;

/**
 * Lets one step of a machine be any number of scans in which nothing but running times changes, so that nine hours are
 * no further away than nine seconds. Single scans stay allowed, so no run is lost.
 */
final class Leaps {
    private static final long MAX_SCANS = 1L << 40;

    private Leaps() {}

    /** The result has one more input, the last: how many scans follow the first. */
    static Machine of(Machine machine) {
        Term further = Term.unknown(false);
        Term isQuiet = Term.TRUE;
        Map<Term, Term> later = new HashMap<>();
        for (Register register : machine.registers()) {
            Term before = register.unknown();
            Term runs = register.pace() == 0 ? Term.FALSE : register.next().equalTo(before.plus(Term.of(register.pace())));
            isQuiet = isQuiet.and(runs.or(register.next().equalTo(before)));
            later.put(before, before.plus(runs.choose(further.times(register.pace()), Term.of(0))));
        }
        for (Input input : machine.inputsInUse()) {
            isQuiet = input.sort().isEvent ? isQuiet.and(input.unknown().equalTo(input.rest())) : isQuiet;
        }
        // While each choice stays as it is, every number is linear in time. So a comparison that is the same in the
        // first scan and the last is the same in all.
        for (Term term : machine.terms()) {
            Term moved = term.with(term.parts().stream().map(part -> later.getOrDefault(part, part)).toList());
            if (moved.equals(term)) {
                continue;
            } else if (term.isBit() || term.operation() == Operation.QUOTIENT) {
                isQuiet = isQuiet.and(moved.equalTo(term));
            } else {
                later.put(term, moved);
            }
        }
        List<Register> registers = machine.registers().stream()
                .map(each -> new Register(each.unknown(), each.initial(), later.getOrDefault(each.next(), each.next()), each.pace()))
                .toList();
        for (int i = 0; i < registers.size(); i++) {
            Register single = machine.registers().get(i);
            Term gained = requireNonNull(later.get(single.unknown())).minus(single.unknown());
            isQuiet = single.unknown().isBit() ? isQuiet : isQuiet.and(registers.get(i).next().equalTo(single.next().plus(gained)));
        }
        List<Input> inputs = new ArrayList<>(machine.inputs());
        inputs.add(new Input(inputs.size(), further, Sort.LEAP, "", 0, MAX_SCANS, 0));
        return new Machine(inputs, registers, machine.allowed().and(further.atMost(Term.of(0)).or(isQuiet)), machine.goal());
    }

    /** A step of such a machine as a move of the one that it was made from. */
    static Move move(long[] values) {
        return new Move(Arrays.copyOf(values, values.length - 1), 1 + values[values.length - 1]);
    }
}
