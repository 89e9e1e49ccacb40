package pilogic.lsc;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** All that is taken from one file. */
final class Diagram {
    /** Soft Comfort allows 800 blocks; terminals and contacts come on top. */
    static final int MAX_PARTS = 10_000;

    /** A block's parameter or value that lives at an address of variable memory. */
    record Mapping(String address, SchematicPart block, BlockMember item) {}

    final Schematic main = new Schematic(null);
    final Warnings warnings = new Warnings();
    final BoardFragment board = new BoardFragment();
    /** The user's names for connectors, also for those that the diagram does not show. */
    final Map<String, String> names = new LinkedHashMap<>();
    /** The address in variable memory of each network connector that has one. */
    final Map<SchematicPart, String> addresses = new LinkedHashMap<>();

    final List<Mapping> mappings = new ArrayList<>();
    final Map<String, String> onStop = new LinkedHashMap<>();
}
