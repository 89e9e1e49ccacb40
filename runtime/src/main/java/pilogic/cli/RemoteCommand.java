package pilogic.cli;

import java.io.IOException;
import java.util.concurrent.Callable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;
import pilogic.boards.yaml.Node;

/** A command that talks to a running controller. */
abstract class RemoteCommand implements Callable<Integer> {
    @Spec
    CommandSpec spec;

    @Mixin
    Remote remote;

    private int status = Main.OK;

    abstract void run() throws IOException;

    @Override
    public Integer call() throws IOException {
        run();
        return status;
    }

    /** Passes on what the controller has to say of a change. One that could not be saved is no success. */
    void heed(Node reply) {
        for (Node note : Remote.at(reply, "notes").items()) {
            spec.commandLine().getErr().println("warning: " + note.text().replaceAll("\\p{Cc}", " "));
        }
        status = Remote.at(reply, "saved").text().equals("false") ? Main.FAILED : status;
    }

    /** Keeps a name's control characters from steering the terminal. */
    void say(String line) {
        spec.commandLine().getOut().println(line.replaceAll("\\p{Cc}", " "));
    }
}
