package pilogic.recorder;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pilogic.boards.yaml.BadInputException;
import pilogic.engine.Layout;
import pilogic.engine.Signal;
import pilogic.hal.Internal;

/** A data log's file in the form with units. The file has only names, so the units are those of the running program. */
@Internal
public final class LogSheet {
    private LogSheet() {}

    public static void write(Path file, Layout layout, OutputStream target) throws IOException {
        Writer out = new BufferedWriter(new OutputStreamWriter(target, UTF_8));
        try (BufferedReader in = new BufferedReader(new InputStreamReader(Files.newInputStream(file), UTF_8))) {
            List<String> titles = Stream.of(
                            Objects.requireNonNullElse(in.readLine(), "").split(","))
                    .skip(1)
                    .toList();
            List<Optional<Signal>> numbers =
                    titles.stream().map(title -> numberOf(title, layout)).toList();
            out.write(Csv.header(
                    "time",
                    IntStream.range(0, titles.size())
                            .mapToObj(i -> numbers.get(i)
                                    .map(signal -> Csv.title(signal, "", layout, true))
                                    .orElse(titles.get(i)))
                            .toList()));
            for (String line = in.readLine(); line != null; line = in.readLine()) {
                List<String> cells = Arrays.asList(line.split(",", -1));
                for (int i = 1; i < cells.size() && cells.size() == titles.size() + 1; i++) {
                    String cell = cells.get(i);
                    cells.set(
                            i,
                            numbers.get(i - 1)
                                    .filter(signal -> cell.matches("-?\\d{1,18}"))
                                    .map(signal -> Csv.cell(signal, Long.parseLong(cell), layout, true))
                                    .orElse(cell));
                }
                String time = cells.get(0).replaceFirst("^(.{10}T.{12}).*", "$1");
                out.write(Csv.line(time, cells.subList(1, cells.size())));
            }
        }
        out.flush();
    }

    /** Empty unless the column holds counts of a signal that the program still has. */
    private static Optional<Signal> numberOf(String title, Layout layout) {
        try {
            return Optional.of(layout.reading(title))
                    .filter(signal -> signal.kind().isNumber() && signal.kind().decimals() == 0);
        } catch (BadInputException gone) {
            return Optional.empty();
        }
    }
}
