package pilogic.control;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import pilogic.boards.Board;
import pilogic.boards.Connector;
import pilogic.boards.Io;
import pilogic.hal.Display;
import pilogic.program.BoardFit;
import pilogic.program.Program;

/** The open board, for threads other than the scan's. It is another after a change of wiring. */
final class CurrentBoard {
    private volatile Board board;
    private volatile Io io;

    CurrentBoard(Io io) {
        this.io = io;
        board = io.board();
    }

    Io now() {
        return io;
    }

    /** The board stays what it was while nothing but a stand-in is open. */
    void replace(Io next, Board shown) {
        io = next;
        board = shown;
    }

    Board board() {
        return board;
    }

    void driveSafe() {
        io.driveSafe();
    }

    List<String> faults() {
        return io.faults();
    }

    List<String> unreached() {
        return io.unreached();
    }

    void close() {
        io.close();
    }

    /** What tells the board which inputs the program reads, and in which units. It may run on the scan thread. */
    static Runnable fitting(Io io, Program program) {
        Runnable naming = io.naming(connector -> BoardFit.naming(program, connector));
        Set<Connector> used = program.mentions().keySet();
        return () -> {
            io.use(used);
            naming.run();
        };
    }

    Optional<Display> display() {
        return io.display().map(first -> new Display() {
            @Override
            public int columns() {
                return first.columns();
            }

            @Override
            public int rows() {
                return first.rows();
            }

            @Override
            public void show(List<String> lines, boolean backlight) {
                io.display().ifPresent(display -> display.show(lines, backlight));
            }
        });
    }
}
