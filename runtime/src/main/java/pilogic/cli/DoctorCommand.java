package pilogic.cli;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;
import pilogic.boards.Board;
import pilogic.boards.Checkup;
import pilogic.boards.Checkup.Finding;
import pilogic.boards.Checkup.Verdict;
import pilogic.boards.Wiring;

@Command(description = "Checks buses, permissions, chips, pins and the clock, and gives each fix. Switches nothing.")
final class DoctorCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Mixin
    private LastBoard choice;

    @Override
    public Integer call() {
        PrintWriter out = spec.commandLine().getOut();
        Optional<Board> board = choice.load();
        out.println(board.map(found -> "Board " + found.name() + (found.isSimulated() ? " (simulated)" : ""))
                .orElse("No board: name one with --board to have its pins and chips checked"));
        List<Finding> findings = new ArrayList<>(board.map(Checkup::of).orElseGet(Checkup::ofMachine));
        board.flatMap(Checkup::ofBootConfig).ifPresent(findings::add);
        findings.add(Checkup.ofClock());
        findings.forEach(finding -> print(finding, out));
        List<String> config =
                board.map(found -> new Wiring(found).configLines()).orElse(List.of());
        if (!config.isEmpty()) {
            out.println("\nFor /boot/firmware/config.txt (the gpio= lines hold outputs safe while the Pi boots):");
            config.forEach(out::println);
        }
        return findings.stream().anyMatch(finding -> finding.verdict() == Verdict.FAIL) ? Main.FAILED : Main.OK;
    }

    static void print(Finding finding, PrintWriter out) {
        out.printf("%-5s %s%n", finding.verdict().name().toLowerCase(Locale.ROOT), finding.text());
        if (finding.fix() != null) {
            out.println("      fix: " + finding.fix());
        }
    }
}
