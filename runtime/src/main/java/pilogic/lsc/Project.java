package pilogic.lsc;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.jspecify.annotations.Nullable;
import pilogic.boards.yaml.BadInputException;
import pilogic.boards.yaml.Words;

/** Reads one device's program from a network project (.mnp), which is a ZIP archive. It is unpacked in memory. */
final class Project {
    private static final int MAX_ENTRIES = 1000;
    private static final int MAX_UNPACKED = 32 * 1024 * 1024;

    private Project() {}

    static boolean isOne(byte[] bytes) {
        return bytes.length >= 4 && bytes[0] == 'P' && bytes[1] == 'K' && bytes[2] == 3 && bytes[3] == 4;
    }

    /** A project with several programs needs to be told whose is wanted: the wrong one must never run. */
    static Diagram read(byte[] archive, @Nullable String device, WorkLimit budget) {
        Map<String, byte[]> entries = unpack(archive);
        XmlElement project = entries.entrySet().stream()
                .filter(entry -> entry.getKey().matches("[^/]*\\.xml"))
                .findFirst()
                .map(entry -> XmlElement.parse(entry.getValue()))
                .filter(root -> root.name().equals("Project"))
                .orElseThrow(() -> new BadInputException("this ZIP archive is not a LOGO!Soft Comfort project"));
        List<XmlElement> devices = project.child("Devices").children("Device").stream()
                .filter(each -> !each.text("diagram").isEmpty())
                .toList();
        XmlElement chosen = choose(devices, device);
        // The rest of the entry's name may be in any encoding.
        String folder = chosen.text("id") + "/";
        List<byte[]> programs = entries.entrySet().stream()
                .filter(entry -> entry.getKey().replace('\\', '/').startsWith(folder))
                .map(Map.Entry::getValue)
                .filter(SavedProgram::isOne)
                .toList();
        byte[] program = entries.getOrDefault(
                folder + chosen.text("diagram"), programs.size() == 1 ? programs.get(0) : new byte[0]);
        if (!SavedProgram.isOne(program)) {
            throw Damage.of("the program of " + chosen.text("name") + " is missing");
        }
        Diagram diagram = SavedProgram.read(program, budget);
        if (diagram.main.name.isEmpty() && devices.size() > 1) {
            diagram.main.name = chosen.text("name");
        }
        return diagram;
    }

    private static XmlElement choose(List<XmlElement> devices, @Nullable String device) {
        List<String> names = devices.stream().map(each -> each.text("name")).toList();
        if (devices.isEmpty()) {
            throw new BadInputException("this project is empty: none of its devices has a program");
        } else if (device != null) {
            return devices.stream()
                    .filter(each -> each.text("name").equalsIgnoreCase(device))
                    .findFirst()
                    .orElseThrow(() -> new BadInputException(
                            "this project has no program for '" + device + "'", Words.suggest(device, names)));
        } else if (devices.size() > 1) {
            throw new BadInputException(
                    "this project holds the programs of several devices: " + String.join(", ", names),
                    "choose one with: pilogic import FILE --device NAME");
        }
        return devices.get(0);
    }

    private static Map<String, byte[]> unpack(byte[] archive) {
        Map<String, byte[]> entries = new LinkedHashMap<>();
        int left = MAX_UNPACKED;
        int count = 0;
        try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(archive), ISO_8859_1)) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                byte[] content = zip.readNBytes(left + 1);
                left -= content.length;
                if (left < 0 || ++count > MAX_ENTRIES) {
                    throw new BadInputException(
                            "the project is too large: the limits are 32 MB unpacked and " + MAX_ENTRIES + " entries");
                }
                entries.put(entry.getName(), content);
            }
        } catch (IOException | IllegalArgumentException e) {
            SavedProgram.refuseProtected(String.valueOf(e.getMessage()).contains("encrypted"), "this project");
            throw Damage.of("its ZIP archive is broken");
        }
        return entries;
    }
}
