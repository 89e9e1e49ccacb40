package pilogic.scenario;

import java.util.Optional;
import java.util.Set;
import pilogic.boards.Board;
import pilogic.boards.Connector;
import pilogic.boards.Connector.Kind;
import pilogic.boards.yaml.BadInputException;
import pilogic.engine.Signal;
import pilogic.hal.Internal;
import pilogic.plant.Plant;

/**
 * What stands around a program in virtual time.
 *
 * @param board whose rules apply. With one, an output means its terminal
 * @param plant the machine that it controls
 */
@Internal
public record Setup(Optional<Board> board, Optional<Plant> plant) {
    public static final Setup BARE = new Setup(Optional.empty(), Optional.empty());

    private static final Set<Kind> WIRED = Set.of(Kind.I, Kind.AI, Kind.Q, Kind.AQ);

    public void refuseIfDriven(Signal signal) {
        plant.ifPresent(machine -> machine.refuseIfDriven(signal));
    }

    void refuseIfLacking(Signal signal) {
        if (board.isPresent() && signal.slot() < Connector.COUNT) {
            Connector terminal = Connector.at(signal.slot());
            if (WIRED.contains(terminal.kind()) && !board.get().has(terminal)) {
                throw new BadInputException("board " + board.get().name() + " has no " + terminal);
            }
        }
    }
}
