package pilogic.cli;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import pilogic.boards.yaml.Problem;

/** The results of a test run as CSV: a row for each program and scenario. */
final class ResultTable {
    private final StringBuilder csv = new StringBuilder("program,file,scenario,result,failure\n");

    /** Of the problems, only the first is told. */
    void add(String program, String file, String scenario, String result, List<Problem> problems) {
        String failure = problems.isEmpty() ? "" : problems.get(0).message();
        csv.append(Stream.of(program, file, scenario, result, failure)
                .map(ResultTable::cell)
                .collect(Collectors.joining(",", "", "\n")));
    }

    String csv() {
        return csv.toString();
    }

    /** A student names the file, and a spreadsheet must not take that name for a formula. */
    private static String cell(String text) {
        String plain = text.strip().replaceAll("\\p{Cc}", " ").replaceFirst("^[=+@-]", "'$0");
        return plain.matches(".*[\",;].*") ? '"' + plain.replace("\"", "\"\"") + '"' : plain;
    }
}
