package pilogic.web;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import pilogic.boards.Connector;
import pilogic.control.Snapshot;
import pilogic.engine.Layout;
import pilogic.engine.Part;
import pilogic.engine.Signal;
import pilogic.engine.Values;
import pilogic.panel.ActiveMessages;

/**
 * Which signals the state shows, and under which keys. It is worked out once and then filled in from scan after scan,
 * because collecting the garbage of doing so each time would pause the scan thread too.
 */
final class Outline {
    private record Field(String key, Signal signal) {}

    final ActiveMessages messages;
    private final boolean inUnits;
    private final Layout layout;
    private final Set<Connector> forced;
    private final Field[] connectors;
    private final Map<String, Field[]> blocks = new LinkedHashMap<>();

    Outline(Snapshot now, StateView.Way way) {
        boolean isAdmin = way.isAdmin();
        inUnits = way.inUnits();
        layout = now.layout();
        messages = new ActiveMessages(layout);
        forced = now.forces().keySet();
        connectors = StateView.connectors(now).stream()
                .map(layout::signal)
                .filter(signal -> !StateView.isHidden(signal, layout, isAdmin))
                .map(signal -> new Field(signal.name(), signal))
                .toArray(Field[]::new);
        for (Part part : layout.parts()) {
            blocks.put(
                    part.id(),
                    StateView.members(part, layout, isAdmin).entrySet().stream()
                            .map(member -> new Field(member.getKey().intern(), member.getValue()))
                            .toArray(Field[]::new));
        }
    }

    boolean fits(Snapshot now) {
        return layout.equals(now.layout()) && forced.equals(now.forces().keySet());
    }

    Json.Piece signals(Values now) {
        return out -> write(connectors, now, out);
    }

    Json.Piece blocks(Values now) {
        return out -> {
            out.writeStartObject();
            for (Map.Entry<String, Field[]> block : blocks.entrySet()) {
                out.writeFieldName(block.getKey());
                write(block.getValue(), now, out);
            }
            out.writeEndObject();
        };
    }

    private void write(Field[] fields, Values now, JsonGenerator out) throws IOException {
        out.writeStartObject();
        for (Field field : fields) {
            out.writeObjectField(field.key, StateView.valueOf(field.signal, now, inUnits));
        }
        out.writeEndObject();
    }
}
