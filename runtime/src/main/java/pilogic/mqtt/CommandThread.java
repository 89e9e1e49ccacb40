package pilogic.mqtt;

import java.util.Map;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import pilogic.boards.yaml.BadInputException;
import pilogic.control.BusyException;
import pilogic.control.Controller;
import pilogic.mqtt.BrokerLink.Message;

/** Applies commands in the order they came. Each waits for a scan, so they have a thread of their own. */
final class CommandThread implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(CommandThread.class);
    private static final int MAX_WAITING = 1000;
    private static final int MAX_LENGTH = 200;

    private record Command(String name, String payload) {}

    private final BlockingQueue<Command> waiting = new ArrayBlockingQueue<>(MAX_WAITING);
    private final Controller controller;
    private final Supplier<Catalog> catalog;
    private final Consumer<String> refusals;
    private final Thread thread = new Thread(this::run, "MQTT commands");

    CommandThread(Controller controller, Supplier<Catalog> catalog, Consumer<String> refusals) {
        this.controller = controller;
        this.catalog = catalog;
        this.refusals = refusals;
        thread.setDaemon(true);
    }

    void start() {
        thread.start();
    }

    /** With too many waiting, this waits too: dropping one could drop the command that switches something off. */
    void take(String name, Message message) {
        if (message.text().isEmpty()) {
            // That is how a retained message is deleted.
            return;
        } else if (name.length() > MAX_LENGTH || message.text().length() > MAX_LENGTH) {
            refusals.accept("a command is too long: the limit is " + MAX_LENGTH + " characters");
        } else if (message.isRetained()) {
            refusals.accept(name + ": a retained command is ignored");
        } else {
            try {
                waiting.put(new Command(name, message.text()));
            } catch (InterruptedException closing) {
                Thread.currentThread().interrupt();
            }
        }
    }

    @Override
    public void close() {
        thread.interrupt();
    }

    private void run() {
        try {
            while (true) {
                apply(waiting.take());
            }
        } catch (InterruptedException closing) {
            waiting.clear();
        }
    }

    private void apply(Command command) {
        try {
            Entity entity = catalog.get().find(command.name);
            // Exposing a protected block's parameter is the program's own say-so.
            controller.set(Map.of(entity.signal().name(), entity.translate(command.payload)), true);
            if (entity.isButton()) {
                // Without a scan between them, two presses would be one long one.
                controller.set(Map.of(entity.signal().name(), "0"), true);
            }
        } catch (BadInputException | BusyException refusal) {
            refusals.accept(command.name + ": " + refusal.getMessage());
        } catch (RuntimeException bug) {
            LOG.error("An MQTT command failed", bug);
        }
    }
}
