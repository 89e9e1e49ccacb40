package pilogic.program;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import pilogic.boards.Board;
import pilogic.boards.Connector;
import pilogic.boards.chips.Naming;
import pilogic.boards.chips.Pin;
import pilogic.boards.yaml.Problem;
import pilogic.hal.Internal;

/** Whether a board has what a program uses. */
public final class BoardFit {
    private BoardFit() {}

    /** A warning for each connector that the board lacks, at the place where the program first names it. */
    public static List<Problem> lacking(Program program, Board board) {
        return lacking(program, board.name(), board::has);
    }

    @Internal
    public static List<Problem> lacking(Program program, String board, Predicate<Connector> has) {
        return program.mentions().entrySet().stream()
                .filter(mention -> !has.test(mention.getKey()))
                .map(mention -> new Problem(
                        false,
                        mention.getValue(),
                        "board " + board + " has no " + mention.getKey(),
                        mention.getKey().kind().isInput() ? "it would always read 0" : "it would switch nothing"))
                .toList();
    }

    /** As {@link #lacking}, and where a name would show a wrong value, and network inputs that nothing feeds. */
    @Internal
    public static List<Problem> doubts(Program program, Board board) {
        List<Problem> doubts = new ArrayList<>(lacking(program, board));
        doubts.addAll(misreadings(program, board));
        program.mentions().forEach((connector, position) -> {
            boolean isNetworkInput = connector.kind() == Connector.Kind.NI || connector.kind() == Connector.Kind.NAI;
            if (isNetworkInput
                    && !board.isBound(connector)
                    && program.memory().stream()
                            .noneMatch(
                                    mapping -> connector.equals(mapping.origin().connector()))) {
                doubts.add(new Problem(
                        false,
                        position,
                        "nothing feeds " + connector + " on board " + board.name(),
                        "it reads 0 until a client writes it; bind it under 'pins', or give it a place in 'memory'"));
            }
        });
        return doubts;
    }

    /** The terminals whose names would show a wrong value. */
    @Internal
    public static List<Problem> misreadings(Program program, Board board) {
        List<Problem> found = new ArrayList<>();
        board.pins()
                .forEach((connector, pin) ->
                        misreading(pin, naming(program, connector)).ifPresent(found::add));
        return found;
    }

    @Internal
    public static Naming naming(Program program, Connector connector) {
        Name name = program.names().get(connector);
        return name == null ? Naming.NONE : new Naming(name.decimals(), name.unit());
    }

    private static Optional<Problem> misreading(Pin pin, Naming name) {
        String doubt =
                pin.kind().isAnalog() ? pin.chip().type().gauge(pin, name).doubt() : "";
        return Optional.of(doubt)
                .filter(text -> !text.isEmpty())
                .map(text -> new Problem(
                        false,
                        pin.settings().position(),
                        pin.name() + " " + text,
                        text.startsWith("is scaled")
                                ? "bind it to an NAI without that scale, or take the unit from its name"
                                : "make the name and the board agree"));
    }
}
