package pilogic.proof;

/** What the programs of one question share: inputs, power and time. It collects the registers of a {@link Machine}. */
final class World {
    /** The shortest break leaves out one scan, in which the outputs are off. */
    static final int CYCLES_OF_A_BREAK = 2;

    final long cycle;
    final Premises premises;

    /** Whether this scan follows a start, a power cut or STOP. */
    final Term isFirst;

    /** Since the previous scan; 0 in a first scan. */
    final Term elapsed;

    /** For each term that the solver cannot take exactly, what it stands for. */
    final Map<Term, String> inexact = new LinkedHashMap<>();

    private final List<Input> inputs = new ArrayList<>();
    private final Map<String, Term> shared = new HashMap<>();
    private final Map<Term, Register> registers = new LinkedHashMap<>();
    private final Map<Optional<ZoneId>, Calendar> calendars = new HashMap<>();

    World(long cycle, Premises premises) {
        this.cycle = cycle;
        this.premises = premises;
        Term hasBegun = register(Kind.BIT, 0);
        setNext(hasBegun, Term.TRUE);
        isFirst = hasBegun.not().or(input(Sort.RESTART, "", 0, 1, 0));
        long late = premises.late();
        Term gap = late == 0 ? Term.of(cycle) : input(Sort.GAP, "", Math.max(1, cycle - late), cycle + late, cycle);
        elapsed = isFirst.choose(Term.of(0), gap);
    }

    long longestScan() {
        return premises.longestScan(cycle);
    }

    /** The same for all who ask for it by this sort and name. */
    Term input(Sort sort, String name, long min, long max, long rest) {
        return shared.computeIfAbsent(
                sort + " " + name + " " + min + " " + max, key -> add(sort, name, min, max, rest));
    }

    Term guess(String owner, long min, long max) {
        Term guess = add(Sort.GUESS, owner, min, max, Math.max(min, Math.min(max, 0)));
        inexact.put(guess, owner);
        return guess;
    }

    /** Lets anyone write to a signal before this scan. */
    void offerWrite(String name, Kind kind, BiConsumer<Term, Term> isWrittenAndValue) {
        if (kind.isBit()) {
            Term raises = input(Sort.RAISE, name, 0, 1, 0);
            isWrittenAndValue.accept(raises.or(input(Sort.LOWER, name, 0, 1, 0)), raises);
        } else {
            // A number just below the range stands for leaving it alone.
            Term value = input(Sort.WRITE, name, kind.min() - 1, kind.max(), kind.min() - 1);
            isWrittenAndValue.accept(value.atLeast(Term.of(kind.min())), value);
        }
    }

    /** A register that keeps its value until {@link #setNext} says otherwise. */
    Term register(Kind kind, long initial) {
        Term unknown = Term.unknown(kind.isBit());
        registers.put(unknown, new Register(unknown, initial, unknown, kind.isTime() ? cycle : 0));
        return unknown;
    }

    void setNext(Term unknown, Term next) {
        Register register = requireNonNull(registers.get(unknown));
        if (unknown.isBit() && !next.isBit()) {
            throw new IllegalStateException("a bit was given a number");
        }
        registers.put(unknown, new Register(unknown, register.initial(), next, register.pace()));
    }

    Calendar calendar(Optional<ZoneId> zone) {
        return calendars.computeIfAbsent(zone, key -> new Calendar(this, key));
    }

    Machine machine(Term allowed, Term goal) {
        Machine whole = new Machine(List.copyOf(inputs), List.copyOf(registers.values()), allowed, goal);
        Set<Term> terms = new HashSet<>(whole.terms());
        List<Register> paced = whole.registers().stream()
                .map(each -> terms.contains(each.unknown().minus(elapsed))
                        ? new Register(each.unknown(), each.initial(), each.next(), -each.pace())
                        : each)
                .toList();
        return new Machine(whole.inputs(), paced, allowed, goal);
    }

    private Term add(Sort sort, String name, long min, long max, long rest) {
        Input input = new Input(inputs.size(), Term.unknown(min == 0 && max == 1), sort, name, min, max, rest);
        inputs.add(input);
        return input.unknown();
    }
}
