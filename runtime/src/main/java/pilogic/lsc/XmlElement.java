package pilogic.lsc;

import java.io.StringReader;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.xml.stream.Location;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import pilogic.boards.yaml.BadInputException;
import pilogic.boards.yaml.Source;

/** An element of an XML file. A document type is refused, and with it every entity. */
final class XmlElement {
    private static final int MAX_DEPTH = 64;
    private static final int MAX_ELEMENTS = 200_000;

    private final String name;
    private final Map<String, String> attributes = new HashMap<>();
    private final List<XmlElement> children = new ArrayList<>();
    private final StringBuilder text = new StringBuilder();

    private XmlElement(String name) {
        this.name = name;
    }

    /** The root element. */
    static XmlElement parse(byte[] bytes) {
        String text = Source.decode("the XML", bytes).text().stripLeading();
        if (text.contains("<!DOCTYPE")) {
            throw new BadInputException("the XML has a document type, which is refused: Soft Comfort writes none");
        }
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
        try {
            return read(factory.createXMLStreamReader(new StringReader(text)));
        } catch (XMLStreamException e) {
            Location at = e.getLocation();
            throw Damage.of("its XML is broken" + (at == null ? "" : " at line " + at.getLineNumber()));
        }
    }

    private static XmlElement read(XMLStreamReader reader) throws XMLStreamException {
        XmlElement document = new XmlElement("");
        Deque<XmlElement> open = new ArrayDeque<>(List.of(document));
        int elements = 0;
        while (reader.hasNext()) {
            int event = reader.next();
            if (event == XMLStreamConstants.START_ELEMENT) {
                if (open.size() > MAX_DEPTH || ++elements > MAX_ELEMENTS) {
                    throw new BadInputException("the XML is too large: the limits are %d elements, nested %d deep"
                            .formatted(MAX_ELEMENTS, MAX_DEPTH));
                }
                XmlElement element = new XmlElement(reader.getLocalName());
                for (int i = 0; i < reader.getAttributeCount(); i++) {
                    element.attributes.put(reader.getAttributeLocalName(i), reader.getAttributeValue(i));
                }
                open.getFirst().children.add(element);
                open.push(element);
            } else if (event == XMLStreamConstants.END_ELEMENT) {
                open.pop();
            } else if (event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA) {
                open.getFirst().text.append(reader.getText());
            }
        }
        return document.children.isEmpty() ? document : document.children.get(0);
    }

    String name() {
        return name;
    }

    boolean exists() {
        return !name.isEmpty();
    }

    List<XmlElement> children() {
        return children;
    }

    List<XmlElement> children(String tag) {
        return children.stream().filter(child -> child.name.equals(tag)).toList();
    }

    /** The first child of this name, or else an empty element that does not {@link #exists exist}. */
    XmlElement child(String tag) {
        return children.stream()
                .filter(child -> child.name.equals(tag))
                .findFirst()
                .orElseGet(() -> new XmlElement(""));
    }

    String text() {
        return text.toString().strip();
    }

    String text(String attribute) {
        return attributes.getOrDefault(attribute, "");
    }

    int number() {
        return number(text(), "<" + name + ">");
    }

    int number(String attribute) {
        return number(text(attribute), attribute + " of <" + name + ">");
    }

    boolean flag() {
        return flag(text(), "<" + name + ">");
    }

    boolean flag(String attribute) {
        return flag(text(attribute), attribute + " of <" + name + ">");
    }

    private static int number(String text, String what) {
        try {
            return Integer.parseInt(text.strip());
        } catch (NumberFormatException e) {
            throw Damage.of(what + " should be a number, but is '" + text + "'");
        }
    }

    private static boolean flag(String text, String what) {
        if (!text.matches("true|false|")) {
            throw Damage.of(what + " should be true or false, but is '" + text + "'");
        }
        return text.equals("true");
    }
}
