package pilogic.program;

import java.util.List;
import java.util.function.Predicate;
import pilogic.boards.Board;
import pilogic.boards.Connector;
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
}
