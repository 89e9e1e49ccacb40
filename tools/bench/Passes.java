import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.function.IntConsumer;
import pilogic.engine.Engine;
import pilogic.engine.IdleScans;
import pilogic.engine.Image;
import pilogic.engine.ImageUpdater;
import pilogic.scenario.Stimulus;
import pilogic.text.Programs;

/** Times the parts of a live pass for a program, and prints their nanoseconds as JSON. */
public class Passes {
    private static final int PASSES = 100_000;
    private static final int ROUNDS = 21;

    private static long wall = 1_800_000_000_000L;

    public static void main(String[] arguments) {
        Engine engine = Engine.of(Programs.load(Path.of(arguments[0])), ZoneOffset.UTC);
        engine.prepareForLongRun();
        IdleScans scans = new IdleScans(engine);
        ImageUpdater updater = new ImageUpdater(engine);
        Image[] images = {new Image(engine.layout()), new Image(engine.layout())};
        Stimulus stimulus = new Stimulus(1);
        IntConsumer busy = pass -> {
            stimulus.change(engine);
            scans.scan(10, wall += 10);
        };
        IntConsumer[] ways = {
            busy,
            busy.andThen(pass -> updater.update(images[pass % 2])),
            busy.andThen(pass -> engine.copyTo(images[pass % 2])),
            pass -> {
                engine.scan(10, wall += 10);
                updater.update(images[pass % 2]);
            },
            pass -> {
                scans.scan(10, wall += 10);
                updater.update(images[pass % 2]);
            }
        };
        System.gc();
        double[][] nanos = new double[ways.length][ROUNDS];
        for (int round = 0; round < ROUNDS; round++) {
            for (int way = 0; way < ways.length; way++) {
                nanos[way][round] = time(ways[way]);
            }
        }
        double[] medians = Arrays.stream(nanos)
                .mapToDouble(rounds -> Arrays.stream(rounds).sorted().toArray()[ROUNDS / 2])
                .toArray();
        System.out.println("{\"scan\": " + medians[0] + ", \"publishing\": " + (medians[1] - medians[0])
                + ", \"copying\": " + (medians[2] - medians[0]) + ", \"steady\": " + medians[3] + ", \"idle\": "
                + medians[4] + "}");
    }

    private static double time(IntConsumer way) {
        long began = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
        for (int pass = 0; pass < PASSES; pass++) {
            way.accept(pass);
        }
        return (double) (ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - began) / PASSES;
    }
}
