package pilogic.lsc;

import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Reads what a saved program shares with other devices: network connectors, the memory map and connections. */
final class Network {
    private static final int S7 = 200;
    private static final int MODBUS = 230;
    private static final int MODBUS_PORT = 502;
    private static final Map<Long, String> SIZES = Map.of(1L, "VB", 2L, "VW", 4L, "VD");
    /** The transfers that the editor keeps for network connectors have a local area of this or higher. */
    private static final int FIRST_CONNECTOR_AREA = 16;

    private final Diagram diagram;
    private final SavedBlocks blocks;

    Network(Diagram diagram, SavedBlocks blocks) {
        this.diagram = diagram;
        this.blocks = blocks;
    }

    void read(SavedObject wiring) {
        blocks.forEach((block, part) -> {
            if (part.kind.isNetInput() || part.kind == PartKind.NET_OUTPUT || part.kind == PartKind.NET_ANALOG_OUTPUT) {
                bind(part, SavedBlocks.parameterOf(block), wiring);
            }
        });
        wiring.child("fBlockVMMapping").children("fMappingVector").forEach(this::map);
        Damage.tolerate(
                () -> wiring.child("fNetworkInfo")
                        .children("fEthernetConnections")
                        .forEach(this::explain),
                () -> diagram.warnings.add("connections to other devices are in an unknown form and are left out"));
        if (!wiring.child("fEmailEventMapping")
                .children("fEmailEventInfoVector")
                .isEmpty()) {
            diagram.warnings.add("the program's e-mail events are left out");
        }
    }

    private void bind(SchematicPart part, SavedObject binding, SavedObject wiring) {
        boolean isRemote = binding.flag("fRemoteDeviceSelected");
        String host = binding.text(part.kind.isNetInput() ? "fIPAddress" : "fSlaveAddress");
        if (binding.flag("fVMSelected")) {
            long address = binding.required("fVMAddress");
            boolean isWord = part.kind.givesAnalog();
            diagram.addresses.put(part, isWord ? "VW" + address : "V" + address + "." + binding.number("fBitNumber"));
        } else if (isRemote && binding.number("fDeviceType") == MODBUS) {
            bindModbus(part, binding, host);
        } else if (isRemote && binding.number("fDeviceType") == S7) {
            Damage.tolerate(() -> bindS7(part, binding, wiring), () -> leaveS7(part, host));
        } else {
            diagram.warnings.add(part, "its binding is of an unknown kind and is left out; bind it in the board file");
        }
    }

    private void bindModbus(SchematicPart part, SavedObject binding, String host) {
        String type = binding.text("fModbusAddressType");
        Optional<String> table = table(type.toLowerCase(Locale.ROOT));
        // Soft Comfort counts addresses from 1; the wire, and so the board file, from 0.
        long address = binding.number("fModbusAddress") - 1;
        if (table.isEmpty() || address < 0 || host.isBlank()) {
            diagram.warnings.add(
                    part,
                    "its Modbus address (%s %d at '%s') is not understood; bind it in the board file"
                            .formatted(type, address + 1, host));
            return;
        }
        long port = binding.number("remoteModbusPort");
        diagram.board.bind(
                part.id,
                YamlText.map(
                        "type",
                        "modbus-tcp",
                        "host",
                        host.strip(),
                        "port",
                        port == 0 ? MODBUS_PORT : port,
                        "unit",
                        binding.number("remoteUnitID")),
                table.get(),
                address);
        diagram.warnings.add(
                part, "bound to the Modbus device " + host + "; this works once the board-file fragment is in use");
    }

    /** The editor keeps the address in a transfer of the connector's connection. */
    private void bindS7(SchematicPart part, SavedObject binding, SavedObject wiring) {
        for (SavedObject connection : wiring.child("fNetworkInfo").children("fEthernetConnections")) {
            String host = connection.text("fRemoteIP").strip();
            Optional<String> address = transfersOf(connection)
                    .filter(transfer -> connection.number("fID") == binding.number("connId")
                            && transfer.number("id") == binding.number("tranId"))
                    .findFirst()
                    .flatMap(Network::s7Address);
            if (address.isPresent() && !host.isEmpty()) {
                diagram.board.bind(
                        part.id,
                        YamlText.map(
                                "type",
                                "s7",
                                "host",
                                host,
                                "tsap",
                                connection.text("fRemoteTsap"),
                                "local-tsap",
                                connection.text("fLocalTsap")),
                        "address",
                        address.get());
                diagram.warnings.add(
                        part,
                        "bound to " + address.get() + " of the S7 device " + host
                                + "; compare that with the original, and use the board-file fragment");
                return;
            }
        }
        leaveS7(part, binding.text(part.kind.isNetInput() ? "fIPAddress" : "fSlaveAddress"));
    }

    private void leaveS7(SchematicPart part, String host) {
        diagram.warnings.add(
                part,
                "its address on the S7 device " + host + " is not understood; bind it to an s7 chip in the board file");
    }

    /** Only the areas whose codes real files have shown: a guess could switch another controller's output. */
    private static Optional<String> s7Address(SavedObject transfer) {
        long area = transfer.number("fRemoteDataBlockType");
        boolean isBit = transfer.number("fDataUnit") == 1;
        boolean isForAConnector = transfer.number("fLocalDataBlockType") >= FIRST_CONNECTOR_AREA;
        String bit = isBit ? "." + transfer.number("fRemoteBitAddress") : "";
        if (!isForAConnector || area < 0 || area > 1) {
            return Optional.empty();
        }
        return Optional.of(
                area == 0
                        ? (isBit ? "V" : "VW") + transfer.number("fRemoteAddress") + bit
                        : "DB" + transfer.number("fBlockAddress") + (isBit ? ".DBX" : ".DBW")
                                + transfer.number("fBlockByteAddress") + bit);
    }

    private static Stream<SavedObject> transfersOf(SavedObject connection) {
        return Stream.of("fVMReadTransactions", "fVMWriteTransactions")
                .flatMap(field -> connection.children(field).stream());
    }

    private static Optional<String> table(String type) {
        if (type.startsWith("coil")) {
            return Optional.of("coil");
        } else if (type.startsWith("di")) {
            return Optional.of("discrete");
        } else if (type.equals("hr") || type.startsWith("holding")) {
            return Optional.of("holding");
        } else if (type.equals("ir") || type.startsWith("input")) {
            return Optional.of("input");
        }
        return Optional.empty();
    }

    private void map(SavedObject entry) {
        SavedObject value = entry.child("paramItem");
        String identifier = value.text("fIdentifier");
        String size = SIZES.get(entry.number("length"));
        long address = entry.number("address");
        Optional<SchematicPart> block = blocks.ownerOf(value);
        Optional<BlockMember> item = block.flatMap(owner -> owner.kind.item(identifier));
        if (size != null && item.isPresent()) {
            diagram.mappings.add(
                    new Diagram.Mapping(size + address, block.get(), block.get().read(item.get())));
        } else if (block.isPresent()) {
            diagram.warnings.add(
                    block.get(),
                    "'" + identifier + "' cannot be mapped, so memory address " + address + " stays unused");
        } else {
            diagram.warnings.add("memory address " + address + " is mapped to a deleted block, and stays unused");
        }
    }

    private void explain(SavedObject connection) {
        boolean isModbus = connection.number("connectionType") == 1;
        String protocol = isModbus ? "Modbus" : "S7";
        if (!connection.flag("fClient")) {
            diagram.warnings.add("the program lets %s clients connect; for that, run it with --%s"
                    .formatted(protocol, protocol.toLowerCase(Locale.ROOT)));
        }
        long transfers = transfersOf(connection)
                .filter(transfer -> transfer.number("fLocalDataBlockType") < FIRST_CONNECTOR_AREA)
                .count();
        if (transfers > 0 && connection.flag("fClient")) {
            diagram.warnings.add(
                    "connection %d to the %s device %s is left out, with %d transfer(s) of memory: bind network connectors in the board file instead"
                            .formatted(connection.number("fID"), protocol, connection.text("fRemoteIP"), transfers));
        }
    }
}
