package pilogic.proof;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import pilogic.blocks.LogicTerm;
import pilogic.boards.Connector;
import pilogic.engine.Engine;
import pilogic.engine.EngineParts;
import pilogic.engine.Layout;
import pilogic.engine.Signal;
import pilogic.language.Language;
import pilogic.program.Program;
import pilogic.text.ProgramRule.SignalRange;

/** Sees two programs give an output different values. */
record OutputMismatch(Map<String, Signal> signals) implements ProofGoal {
    private static final Set<Connector.Kind> OUTPUTS =
            Set.of(Connector.Kind.Q, Connector.Kind.AQ, Connector.Kind.NQ, Connector.Kind.NAQ);

    static OutputMismatch between(Program one, Program other) {
        Layout layout = new EngineParts(one).layout();
        Map<String, Signal> outputs = new LinkedHashMap<>();
        Stream.concat(one.outputs().keySet().stream(), other.outputs().keySet().stream())
                .filter(connector -> OUTPUTS.contains(connector.kind()))
                .sorted()
                .forEach(connector -> outputs.put(one.nameOf(connector), layout.signal(connector)));
        return new OutputMismatch(outputs);
    }

    @Override
    public LogicTerm express(Surroundings world, List<ProgramLogic> programs) {
        return signals.values().stream()
                .map(output -> programs.get(0)
                        .value(output)
                        .equalTo(programs.get(1).value(output))
                        .not())
                .reduce(LogicTerm.FALSE, LogicTerm::or);
    }

    @Override
    public GoalDetector judge(long cycle, Premises premises) {
        List<Signal> outputs = List.copyOf(signals.values());
        return (engines, isFirst, gap) -> outputs.stream().anyMatch(output -> differs(output, engines));
    }

    @Override
    public String complaint(List<Engine> engines, Language language) {
        return RuleWording.joined(
                expected(engines).stream()
                        .map(other -> language.say(
                                "{0} is {1} here but {2} in the other program",
                                other.name(), engines.get(0).get(other.signal()), other.min())),
                language);
    }

    @Override
    public List<SignalRange> expected(List<Engine> engines) {
        Engine other = engines.get(1);
        return signals.entrySet().stream()
                .filter(output -> differs(output.getValue(), engines))
                .map(output -> new SignalRange(
                        output.getKey(), output.getValue(), other.get(output.getValue()), other.get(output.getValue())))
                .toList();
    }

    /** A connector has the same slot in every program. */
    private static boolean differs(Signal output, List<Engine> engines) {
        return engines.get(0).get(output) != engines.get(1).get(output);
    }
}
