package pilogic.proof;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import pilogic.blocks.Kind;
import pilogic.blocks.LogicTerm;
import pilogic.boards.Board;
import pilogic.boards.Connector;
import pilogic.engine.EngineParts;
import pilogic.engine.Layout;
import pilogic.hal.Internal;
import pilogic.language.Language;
import pilogic.program.Program;
import pilogic.text.ProgramRule;
import pilogic.text.ProgramRule.RuleForm;
import pilogic.text.ProgramRule.SignalRange;

/** What can be found out about a program's outputs with no rules given. */
@Internal
public final class OutputSurvey {
    /**
     * Something that has been proved, or could not be decided.
     *
     * @param kind never-on, never-off, stays-on, exclusive or unknown
     */
    public record OutputFact(String kind, List<String> outputs, String text) {}

    private final Program program;
    private final Prover prover;
    private final Language language;
    private final Layout layout;

    public OutputSurvey(Program program, Prover prover, Language language) {
        this.program = program;
        this.prover = prover;
        this.language = language;
        layout = new EngineParts(program).layout();
    }

    /** A board's interlocks, as rules. */
    public static List<ProgramRule> interlocks(Board board, Program program, Language language) {
        Layout layout = new EngineParts(program).layout();
        return board.interlocks().stream()
                .map(interlock -> new ProgramRule(
                        language.say("interlock of {0}", board.name()),
                        RuleForm.APART,
                        interlock.outputs().stream()
                                .map(output -> is(output, 1, layout))
                                .toList(),
                        List.of(),
                        interlock.deadTimeMillis()))
                .toList();
    }

    /** @param progress is told what is about to be asked */
    public List<OutputFact> facts(Consumer<String> progress) {
        List<OutputFact> facts = new ArrayList<>();
        List<Connector> switching = new ArrayList<>();
        for (Connector output : program.outputs().keySet()) {
            if (output.kind() == Connector.Kind.Q || output.kind() == Connector.Kind.NQ) {
                progress.accept(program.nameOf(output));
                Optional<OutputFact> fact = factOf(output);
                fact.ifPresent(facts::add);
                if (fact.filter(each -> each.kind().startsWith("never")).isEmpty()) {
                    switching.add(output);
                }
            }
        }
        for (int i = 0; i < switching.size(); i++) {
            for (Connector other : switching.subList(i + 1, switching.size())) {
                List<SignalRange> both = List.of(is(switching.get(i), 1, layout), is(other, 1, layout));
                List<String> names = both.stream().map(SignalRange::name).toList();
                progress.accept(String.join(", ", names));
                ask(
                                never(both),
                                "exclusive",
                                names,
                                language.say("{0} and {1} are never on together", names.get(0), names.get(1)))
                        .ifPresent(facts::add);
            }
        }
        return facts;
    }

    private Optional<OutputFact> factOf(Connector output) {
        String name = program.nameOf(output);
        List<String> names = List.of(name);
        return ask(
                        never(List.of(is(output, 1, layout))),
                        "never-on",
                        names,
                        language.say("{0} can never come on", name))
                .or(() -> ask(
                        never(List.of(is(output, 0, layout))),
                        "never-off",
                        names,
                        language.say("{0} can never go off", name)))
                .or(() -> ask(
                        switchingOff(output),
                        "stays-on",
                        names,
                        language.say("once on, {0} can never go off, but for a power cut or STOP", name)));
    }

    private Optional<OutputFact> ask(ModelGoal goal, String kind, List<String> names, String claim) {
        Optional<Boolean> isExcluded = prover.excludes(goal);
        if (isExcluded.isEmpty()) {
            return Optional.of(new OutputFact("unknown", names, language.say("unknown whether {0}", claim)));
        }
        return isExcluded.get() ? Optional.of(new OutputFact(kind, names, claim)) : Optional.empty();
    }

    private ModelGoal switchingOff(Connector output) {
        return (world, programs) -> {
            LogicTerm isOn = programs.get(0).value(layout.signal(output));
            LogicTerm wasOn = world.register(Kind.BIT, 0);
            world.setNext(wasOn, isOn);
            return wasOn.and(isOn.not()).and(world.isFirst.not());
        };
    }

    private static ModelGoal never(List<SignalRange> condition) {
        return new RuleGoal(new ProgramRule("", RuleForm.NEVER, condition, List.of(), 0));
    }

    private static SignalRange is(Connector output, long value, Layout layout) {
        return new SignalRange(layout.program().nameOf(output), layout.signal(output), value, value);
    }
}
