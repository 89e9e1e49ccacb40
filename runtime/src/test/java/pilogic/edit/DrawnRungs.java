package pilogic.edit;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.StringReader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;
import pilogic.boards.Connector;
import pilogic.diagram.Circuit;
import pilogic.diagram.Figure;
import pilogic.diagram.Loose;

/** Reads a ladder back as an electrician would: by which strokes touch, and by the signs and names that are drawn. */
final class DrawnRungs {
    private record Stroke(int x1, int y1, int x2, int y2, String node) {
        boolean has(int x, int y) {
            return Math.min(x1, x2) <= x && x <= Math.max(x1, x2) && Math.min(y1, y2) <= y && y <= Math.max(y1, y2);
        }

        boolean touches(Stroke other) {
            return Math.min(x1, x2) <= Math.max(other.x1, other.x2)
                    && Math.min(other.x1, other.x2) <= Math.max(x1, x2)
                    && Math.min(y1, y2) <= Math.max(other.y1, other.y2)
                    && Math.min(other.y1, other.y2) <= Math.max(y1, y2);
        }
    }

    private final List<Element> groups;
    private final List<Stroke> strokes = new ArrayList<>();
    private final Map<Stroke, Integer> nets = new HashMap<>();
    private final StringBuilder blocks = new StringBuilder("blocks:\n  unread: {type: or, in: lo}\n");
    private final StringBuilder outputs = new StringBuilder("outputs:\n  X1: lo\n");

    private DrawnRungs(String svg) throws Exception {
        groups = all(
                DocumentBuilderFactory.newInstance()
                        .newDocumentBuilder()
                        .parse(new InputSource(new StringReader(svg)))
                        .getDocumentElement(),
                "g");
        groups.stream().filter(group -> group.hasAttribute("data-node")).forEach(this::addStrokes);
        strokes.forEach(stroke -> flood(stroke, nets.size()));
    }

    /** The program that the picture shows. Only the types and parameters of boxes are taken from the original. */
    static String read(String svg, Circuit original) throws Exception {
        DrawnRungs drawn = new DrawnRungs(svg);
        drawn.contacts();
        drawn.ofClass("coil").forEach(drawn::coil);
        drawn.ofClass("box")
                .forEach(box -> drawn.box(original.figure(nameOf(box)).orElseThrow()));
        return drawn.blocks.toString() + drawn.outputs;
    }

    private void addStrokes(Element net) {
        int x = 0;
        int y = 0;
        for (MatchResult step : Pattern.compile("([MHV])(-?\\d+)(?: (-?\\d+))?")
                .matcher(all(net, "path").get(0).getAttribute("d"))
                .results()
                .toList()) {
            int number = Integer.parseInt(step.group(2));
            int toX = step.group(1).equals("V") ? x : number;
            int toY = step.group(1).equals("M")
                    ? Integer.parseInt(step.group(3))
                    : step.group(1).equals("V") ? number : y;
            if (!step.group(1).equals("M")) {
                strokes.add(new Stroke(x, y, toX, toY, net.getAttribute("data-node")));
            }
            x = toX;
            y = toY;
        }
    }

    private void flood(Stroke stroke, int net) {
        if (nets.putIfAbsent(stroke, net) == null) {
            for (Stroke other : strokes.stream().filter(stroke::touches).toList()) {
                assertThat(other.node)
                        .as("the node that lights a touching wire")
                        .isEqualTo(stroke.node);
                flood(other, net);
            }
        }
    }

    private void contacts() {
        Map<String, List<String>> feeding = new LinkedHashMap<>();
        for (Element contact : ofClass("contact")) {
            String id = "c" + blocks.length();
            blocks.append("  %s: {type: and, in: [%s, %s%s]}\n"
                    .formatted(id, netAt(contact, -7).orElseThrow(), negation(contact), nameOf(contact)));
            feeding.computeIfAbsent(netAt(contact, 7).orElseThrow(), net -> new ArrayList<>())
                    .add(id);
        }
        feeding.forEach((net, contacts) -> {
            String any = "lo";
            for (String contact : contacts) {
                blocks.append("  or_%s: {type: or, in: [%s, %s]}\n".formatted(contact, any, contact));
                any = "or_" + contact;
            }
            blocks.append("  %s: {type: or, in: %s}\n".formatted(net, any));
        });
    }

    private void coil(Element coil) {
        netAt(coil, 0).map(net -> negation(coil) + net).ifPresent(wire -> {
            if (Connector.find(nameOf(coil)).isPresent()) {
                outputs.append("  %s: %s\n".formatted(nameOf(coil), wire));
            } else {
                blocks.append("  %s: {type: or, in: %s}\n".formatted(nameOf(coil), wire));
            }
        });
    }

    private void box(Figure box) {
        Map<String, List<String>> keys = new LinkedHashMap<>();
        for (Element lead : ofClass("lead")) {
            String label = lead.getAttribute("aria-label");
            netAt(lead, 0)
                    .filter(net -> label.startsWith(box.id() + " "))
                    .ifPresent(net -> keys.computeIfAbsent(
                                    label.substring(box.id().length() + 1), pin -> new ArrayList<>())
                            .add((all(lead, "circle").isEmpty() ? "" : "not ") + net));
        }
        String time = Loose.text(box.fields(), "t");
        blocks.append("  %s: {type: %s%s".formatted(box.id(), box.type(), time.isEmpty() ? "" : ", t: " + time));
        keys.forEach((pin, wires) -> blocks.append(", " + pin + ": " + wires));
        blocks.append("}\n");
    }

    private Optional<String> netAt(Element figure, int right) {
        int[] at = Pattern.compile("-?\\d+")
                .matcher(figure.getAttribute("transform"))
                .results()
                .mapToInt(number -> Integer.parseInt(number.group()))
                .toArray();
        return strokes.stream()
                .filter(stroke -> stroke.has(at[0] + right, at[1]))
                .findFirst()
                .map(stroke -> stroke.node.equals("0") ? "hi" : "net" + nets.get(stroke));
    }

    private List<Element> ofClass(String name) {
        return groups.stream()
                .filter(group -> List.of(group.getAttribute("class").split(" ")).contains(name))
                .toList();
    }

    /** A slash through the sign. */
    private static String negation(Element figure) {
        return all(figure, "path").get(0).getAttribute("d").contains("L") ? "not " : "";
    }

    private static String nameOf(Element figure) {
        return all(figure, "text").stream()
                .filter(text -> text.getAttribute("class").equals("heading"))
                .findFirst()
                .orElseThrow()
                .getTextContent();
    }

    private static List<Element> all(Element parent, String tag) {
        NodeList found = parent.getElementsByTagName(tag);
        return IntStream.range(0, found.getLength())
                .mapToObj(index -> (Element) found.item(index))
                .toList();
    }
}
