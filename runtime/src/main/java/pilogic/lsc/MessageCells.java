package pilogic.lsc;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayOutputStream;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import pilogic.boards.Connector;
import pilogic.boards.yaml.Times;
import pilogic.lsc.ParameterValue.Field;
import pilogic.lsc.ParameterValue.Line;

/** One line of a message since the 0BA6: a cell for each column, holding a character or part of a field's token. */
final class MessageCells {
    private static final int BAR = 0x12;
    private static final int STATE = 0x14;
    private static final int VALUE = 0x15;
    private static final int CLOCK = 0x16;
    private static final int UP = 0x80;
    private static final int DOWN = 0x81;
    private static final int DEGREE = 0x8F;
    private static final int LAST_SYMBOL = 0x9F;
    /** A token holds a block's number plus this. */
    private static final int BLOCK_BIAS = 9;

    /** Set in a value's number where the block's own does not fit into its cell. */
    private static final int CARRY = 0x40;

    private static final int FIRST_OPCODE = 33;
    private static final int WORD = 8;
    private static final int MAX_COLUMNS = 40;
    private static final Map<Integer, String> CLOCKS = Map.of(3, "time", 4, "date", 5, "en-time", 6, "en-date");
    /** Only Q and M have been seen in messages. The file counts the connectors in use under the same numbers. */
    private static final Map<Integer, Connector.Kind> AREAS = Map.of(
            6, Connector.Kind.I,
            7, Connector.Kind.Q,
            10, Connector.Kind.M,
            17, Connector.Kind.C,
            22, Connector.Kind.NI,
            27, Connector.Kind.NQ);

    private static final Map<Long, String> CHARSETS =
            Map.of(5L, "ISO-8859-5", 9L, "ISO-8859-9", 16L, "ISO-8859-16", 128L, "GBK", 129L, "Shift_JIS");

    private final SchematicPart message;
    private final SavedObject line;
    private final SavedBlocks blocks;
    private final Warnings warnings;
    private final int[] cells;
    private final List<Object> pieces = new ArrayList<>();

    MessageCells(SchematicPart message, SavedObject line, SavedBlocks blocks, Warnings warnings) {
        this.message = message;
        this.line = line;
        this.blocks = blocks;
        this.warnings = warnings;
        long columns = line.number("fColumnSum");
        this.cells = Arrays.copyOf(line.numbers("fContents"), columns <= 0 ? 24 : (int) Math.min(columns, MAX_COLUMNS));
    }

    Line read() {
        int column = 0;
        while (nextFilled(column) < cells.length) {
            int start = column;
            while (column < cells.length && !isToken(cells[column])) {
                column++;
            }
            String text = decode(Arrays.copyOfRange(cells, start, column));
            pieces.add(Messages.escaped(column < cells.length ? text : text.stripTrailing()));
            if (column < cells.length) {
                column += field(column);
            }
        }
        return new Line(pieces, line.flag("fTickerFlag") && !pieces.isEmpty());
    }

    /** Adds the field that begins here, and returns how many columns it takes. */
    private int field(int at) {
        int length = cell(at) == BAR || cell(at) == CLOCK ? 2 : 4;
        int next = nextFilled(at + length);
        int room = next - at;
        boolean isLast = next >= cells.length;
        return switch (cell(at)) {
            case VALUE -> value(at, room, isLast);
            case STATE -> Math.max(length, state(at, room, isLast));
            case CLOCK -> clock(cell(at + 1), room);
            case BAR -> bar(at, room);
            default -> leaveOut("a field of the unknown kind %02X".formatted(cell(at)), length);
        };
    }

    private int value(int at, int room, boolean isLast) {
        Optional<SchematicPart> beyond = blocks.find(0x100 + cell(at + 1) - BLOCK_BIAS)
                .filter(found -> cell(at + 2) >= CARRY && cell(at + 3) == 0 && !found.kind.items.isEmpty());
        Optional<SchematicPart> block = beyond.or(() -> blocks.find(cell(at + 1) - BLOCK_BIAS));
        int number = beyond.isPresent() ? cell(at + 2) - CARRY : cell(cell(at + 2) >= FIRST_OPCODE ? at + 3 : at + 2);
        Optional<BlockMember> item = block.flatMap(source -> item(source, number));
        if (item.isEmpty()) {
            return leaveOut("value " + number + " of B" + (cell(at + 1) - BLOCK_BIAS), 4);
        }
        int width = Math.min(room, block.get().kind.isAnalog() ? 7 : 6);
        pieces.add(Messages.value(block.get(), item.get(), isLast ? 0 : width));
        warnings.add(message, "the widths of its fields are not stored, so the text may stand differently");
        return width;
    }

    private Optional<BlockMember> item(SchematicPart block, int number) {
        Optional<BlockMember> known = block.kind.items.stream()
                .filter(item -> item.number() == number)
                .findFirst();
        if (known.isPresent() || block.kind.items.isEmpty()) {
            return known;
        }
        BlockMember main = block.kind.items.get(0);
        warnings.add(message, "value %d of %s is not known; %s is shown".formatted(number, block.title(), main.key()));
        return Optional.of(main);
    }

    private int state(int at, int room, boolean isLast) {
        Connector.Kind area = AREAS.get(cell(at + 2));
        int offset = cell(at + 3);
        if (area == null || offset < 0 || offset >= area.count()) {
            return leaveOut("the state of an unknown connector", 4);
        }
        Connector connector = new Connector(area, offset);
        if (area != Connector.Kind.Q && area != Connector.Kind.M) {
            warnings.add(message, "a field is taken to show " + connector);
        }
        int[] words = Arrays.copyOf(line.table("fIONameInfo").numbers(Integer.toString(cell(at + 1))), 2 * WORD);
        String off = word(Arrays.copyOfRange(words, 0, WORD));
        String on = word(Arrays.copyOfRange(words, WORD, 2 * WORD));
        pieces.add("{" + connector + " ? " + on + " | " + off + "}");
        return isLast ? room : Math.min(room, Math.max(on.length(), off.length()));
    }

    private String word(int[] characters) {
        return decode(characters)
                .replace('{', '(')
                .replace('}', ')')
                .replace('|', '/')
                .strip();
    }

    private int clock(int code, int room) {
        String name = CLOCKS.get(code);
        if (name == null) {
            return leaveOut("the unknown clock field " + code, 2);
        } else if (name.startsWith("en-")) {
            warnings.add(message, "a field is taken to be {" + name + "}");
        }
        pieces.add("{" + name + "}");
        return Math.min(room, name.endsWith("time") ? 8 : 10);
    }

    /** The eight values are shape, block, opcode, value number, and the two ends of the scale, low byte first. */
    private int bar(int at, int room) {
        int[] bar = Arrays.copyOf(line.table("fBarInfo").numbers(Integer.toString(cell(at + 1))), WORD);
        Optional<SchematicPart> block = blocks.find(bar[1] - BLOCK_BIAS);
        Optional<BlockMember> item = block.flatMap(source -> item(source, bar[3]));
        int from = (short) ((bar[5] << 8) | (bar[4] & 0xFF));
        int to = (short) ((bar[7] << 8) | (bar[6] & 0xFF));
        if (item.isEmpty() || from == to) {
            return leaveOut("a bar graph", 2);
        }
        // Half the cells are off the screen, for the ticker. The shape has fitted as a width in every bar seen.
        int width = Math.max(2, Math.min(room, bar[0] > 0 && bar[0] <= cells.length / 2 ? bar[0] : WORD));
        String value = block.get().read(item.get()).key();
        long step = block.get().step(item.get());
        String scale = item.get().isTime()
                ? Times.format(Math.max(0, from) * step) + ".." + Times.format(Math.max(0, to) * step)
                : from + ".." + to;
        pieces.add(new Field("{bar ", block.get(), "." + value + " " + scale + ":" + width + "}"));
        warnings.add(message, "the shape and scale of its bar graph are inferred");
        return width;
    }

    private int leaveOut(String what, int columns) {
        warnings.add(message, what + " is left out");
        pieces.add(" ".repeat(columns));
        return columns;
    }

    private String decode(int[] characters) {
        String name = CHARSETS.get(line.number("fCharacterSet"));
        boolean isOther = name != null && Charset.isSupported(name);
        Charset charset = isOther ? Charset.forName(name) : ISO_8859_1;
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        for (int character : characters) {
            if (character > 0xFF) {
                bytes.write(character >> 8);
            }
            bytes.write(character < ' ' ? ' ' : character);
            if (character > 0x7F && line.number("fCharacterSet") > 1) {
                warnings.add(message, "its text is taken to be in the character set " + charset);
            }
        }
        StringBuilder text = new StringBuilder();
        bytes.toString(charset).chars().forEach(each -> text.append(symbol((char) each)));
        return text.toString();
    }

    private char symbol(char character) {
        if (character < UP || character > LAST_SYMBOL) {
            return character;
        }
        char shown = switch (character) {
            case UP -> '▲';
            case DOWN -> '▼';
            case DEGREE -> '°';
            default -> '?';
        };
        warnings.add(message, "the device symbol %02X is shown as %c".formatted((int) character, shown));
        return shown;
    }

    private int cell(int column) {
        return column < cells.length ? cells[column] : 0;
    }

    private int nextFilled(int from) {
        int column = from;
        while (column < cells.length && (cells[column] == 0 || cells[column] == ' ')) {
            column++;
        }
        return column;
    }

    private static boolean isToken(int cell) {
        return cell > 0 && cell < ' ';
    }
}
