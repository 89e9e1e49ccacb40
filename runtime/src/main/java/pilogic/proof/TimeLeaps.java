package pilogic.proof;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import pilogic.blocks.LogicTerm;
import pilogic.blocks.LogicTerm.TermType;
import pilogic.proof.FreeInput.InputSort;

/**
 * Lets one step of a machine be any number of scans in which nothing but running times changes, so that nine hours are
 * no further away than nine seconds. Single scans stay allowed, so no run is lost.
 */
final class TimeLeaps {
    private static final long MAX_SCANS = 1L << 40;

    private TimeLeaps() {}

    /** The result has one more input, the last: how many scans follow the first. */
    static ScanModel of(ScanModel machine) {
        LogicTerm further = LogicTerm.unknown(false);
        LogicTerm isQuiet = LogicTerm.TRUE;
        Map<LogicTerm, LogicTerm> later = new HashMap<>();
        for (StateVariable register : machine.registers()) {
            LogicTerm before = register.unknown();
            LogicTerm runs = register.pace() == 0
                    ? LogicTerm.FALSE
                    : register.next().equalTo(before.plus(LogicTerm.of(register.pace())));
            isQuiet = isQuiet.and(runs.or(register.next().equalTo(before)));
            later.put(before, before.plus(runs.choose(further.times(register.pace()), LogicTerm.of(0))));
        }
        for (FreeInput input : machine.inputsInUse()) {
            isQuiet = input.sort().isEvent ? isQuiet.and(input.unknown().equalTo(input.rest())) : isQuiet;
        }
        // While each choice stays as it is, every number is linear in time. So a comparison that is the same in the
        // first scan and the last is the same in all.
        for (LogicTerm term : machine.terms()) {
            LogicTerm moved = term.with(term.parts().stream()
                    .map(part -> later.getOrDefault(part, part))
                    .toList());
            if (moved.equals(term)) {
                continue;
            }
            if (term.isBit() || term.operation() == TermType.QUOTIENT) {
                isQuiet = isQuiet.and(moved.equalTo(term));
            } else {
                later.put(term, moved);
            }
        }
        List<StateVariable> registers = machine.registers().stream()
                .map(each -> new StateVariable(
                        each.unknown(), each.initial(), later.getOrDefault(each.next(), each.next()), each.pace()))
                .toList();
        for (int i = 0; i < registers.size(); i++) {
            StateVariable single = machine.registers().get(i);
            LogicTerm gained = requireNonNull(later.get(single.unknown())).minus(single.unknown());
            isQuiet = single.unknown().isBit()
                    ? isQuiet
                    : isQuiet.and(registers.get(i).next().equalTo(single.next().plus(gained)));
        }
        List<FreeInput> inputs = new ArrayList<>(machine.inputs());
        inputs.add(new FreeInput(inputs.size(), further, InputSort.LEAP, "", 0, MAX_SCANS, 0));
        return new ScanModel(
                inputs,
                registers,
                machine.allowed().and(further.atMost(LogicTerm.of(0)).or(isQuiet)),
                machine.goal());
    }

    /** A step of such a machine as a move of the one that it was made from. */
    static InputStep move(long[] values) {
        return new InputStep(Arrays.copyOf(values, values.length - 1), 1 + values[values.length - 1]);
    }
}
