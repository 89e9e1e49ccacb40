package pilogic.text;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import pilogic.boards.yaml.BadInputException;
import pilogic.boards.yaml.Node;
import pilogic.boards.yaml.Problems;
import pilogic.boards.yaml.Yaml;
import pilogic.lsc.Imported;
import pilogic.lsc.SoftComfort;

/** Tells LOGO!Soft Comfort's files from YAML by their first bytes, so that the importer loads only for them. */
final class SoftComfortFiles {
    private SoftComfortFiles() {}

    static boolean isOne(byte[] bytes) {
        boolean isSerialized = bytes.length >= 2 && bytes[0] == (byte) 0xAC && bytes[1] == (byte) 0xED;
        boolean isZip = bytes.length >= 3 && bytes[0] == 'P' && bytes[1] == 'K' && bytes[2] == 3;
        boolean isLocked = bytes.length >= 4 && ByteBuffer.wrap(bytes).getInt() == 0xFFFEFDFC;
        return isSerialized || isZip || isLocked || isXml(bytes);
    }

    /** Looks past blanks, and past the byte-order marks and zeros of any Unicode encoding. */
    private static boolean isXml(byte[] bytes) {
        for (byte each : bytes) {
            if (each > ' ') {
                return each == '<';
            }
        }
        return false;
    }

    /** The definition in a .lma file, with the functions that it uses inside it. */
    static Node function(String name, byte[] bytes, Problems problems) {
        if (!isXml(bytes)) {
            throw new BadInputException(name + " is a whole program, not a function");
        }
        Imported imported = SoftComfort.read(name, bytes, null);
        imported.warnings().forEach(warning -> problems.warn(null, name + ": " + warning, null));
        Node.Entry functions = Yaml.document(imported.source(), problems).entries().stream()
                .filter(entry -> entry.key().text().equals("functions"))
                .findFirst()
                .orElseThrow();
        // Each function is written after those that it uses.
        List<Node.Entry> inner = new ArrayList<>(functions.value().entries());
        Node outermost = inner.remove(inner.size() - 1).value();
        List<Node.Entry> keys = new ArrayList<>(outermost.entries());
        if (!inner.isEmpty()) {
            keys.add(new Node.Entry(functions.key(), new Node.Mapping(outermost.position(), inner)));
        }
        return new Node.Mapping(outermost.position(), keys);
    }
}
