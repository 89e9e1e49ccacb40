package pilogic.cli;

import java.io.IOException;
import java.time.Instant;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import pilogic.boards.yaml.BadInputException;
import pilogic.program.Ids;
import pilogic.web.Json;

/** The commands that operate a running program. */
final class SignalCommands {
    private SignalCommands() {}

    @Command(description = "Prints signals of a running controller, a value to a line.")
    static final class Get extends RemoteCommand {
        @Parameters(arity = "1..*", paramLabel = "SIGNAL", description = "Such as Q1, light or B2.ta.")
        private List<String> names;

        @Option(names = "--units", description = "With decimals and unit, in place of counts.")
        private boolean inUnits;

        @Override
        void run() throws IOException {
            for (String name : names) {
                say(Remote.at(remote.get("/api/signals/" + Remote.segment(name) + "?units=" + inUnits), "text")
                        .text());
            }
        }
    }

    @Command(description = "Sets inputs, flags and parameters of a running controller, all in one scan.")
    static final class Change extends RemoteCommand {
        @Parameters(arity = "1..*", paramLabel = "SIGNAL VALUE", description = "Such as I1 1, or B2.on=30 B2.off=20.")
        private List<String> words;

        @Option(names = "--units", description = "Numbers have their decimals: 21.5, in place of the count 215.")
        private boolean inUnits;

        @Override
        void run() throws IOException {
            List<String> parts = words.stream()
                    .flatMap(word -> Arrays.stream(word.split("=", 2)))
                    .toList();
            if (parts.size() % 2 != 0) {
                throw new BadInputException("each signal needs a value", "write, for example: pilogic set B2.t 5s");
            }
            Map<String, String> changes = new LinkedHashMap<>();
            for (int i = 0; i < parts.size(); i += 2) {
                changes.put(parts.get(i), parts.get(i + 1));
            }
            heed(remote.put("/api/signals?units=" + inUnits, changes));
        }
    }

    @Command(description = "Gives a changed parameter the program's value again.")
    static final class Revert extends RemoteCommand {
        @Parameters(paramLabel = "PARAMETER", description = "Such as B2.t.")
        private String name;

        @Override
        void run() throws IOException {
            if (Ids.ownerOf(name).isEmpty()) {
                throw new BadInputException("'" + name + "' is not a parameter", "name the block too, as in B2.t");
            }
            heed(Json.read(remote.send(
                    "DELETE",
                    "/api/blocks/" + Remote.segment(Ids.ownerOf(name)) + "/" + Remote.segment(Ids.memberOf(name)),
                    null)));
        }
    }

    @Command(description = "Holds a connector at a value, on real hardware too, until it is released.")
    static final class Force extends RemoteCommand {
        @Parameters(index = "0", paramLabel = "CONNECTOR")
        private String name;

        @Parameters(index = "1", paramLabel = "VALUE")
        private String value;

        @Option(names = "--units", description = "The number has its decimals: 21.5, in place of the count 215.")
        private boolean inUnits;

        @Override
        void run() throws IOException {
            heed(remote.put("/api/forces/" + Remote.segment(name) + "?units=" + inUnits, value));
        }
    }

    @Command(description = "Ends a force.")
    static final class Release extends RemoteCommand {
        @Parameters(paramLabel = "CONNECTOR")
        private String name;

        @Override
        void run() throws IOException {
            remote.send("DELETE", "/api/forces/" + Remote.segment(name), null);
        }
    }

    @Command(description = "Puts a running controller into RUN.")
    static final class Start extends RemoteCommand {
        @Override
        void run() throws IOException {
            heed(remote.put("/api/mode", "RUN"));
            say("RUN");
        }
    }

    @Command(description = "Puts a running controller into STOP.")
    static final class Stop extends RemoteCommand {
        @Override
        void run() throws IOException {
            heed(remote.put("/api/mode", "STOP"));
            say("STOP");
        }
    }

    @Command(description = "Sets a running controller's clock.")
    static final class Clock extends RemoteCommand {
        @Parameters(
                arity = "0..1",
                paramLabel = "TIME",
                description = "Such as 2027-03-27T22:00; by default this machine's.")
        private @Nullable String time;

        @Override
        void run() throws IOException {
            heed(remote.put("/api/clock", time == null ? Instant.now().toString() : time));
        }
    }

    @Command(description = "Acknowledges a controller's alarms. Those of something past then end. It starts nothing.")
    static final class Acknowledge extends RemoteCommand {
        @Override
        void run() throws IOException {
            heed(Json.read(remote.send("POST", "/api/alarms/acknowledge", new byte[0])));
        }
    }
}
