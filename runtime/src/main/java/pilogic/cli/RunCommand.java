package pilogic.cli;

import java.io.UncheckedIOException;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;
import pilogic.boards.yaml.BadInputException;

@Command(description = "Runs the controller.", sortOptions = false)
final class RunCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Mixin
    private RunSettings settings;

    @Mixin
    private DoorOptions doors;

    @Override
    public Integer call() throws InterruptedException {
        WarmUp.await();
        RunSettings.Plan plan = settings.resolve(doors);
        doors.tryPorts();
        Station station = assemble(plan);
        Ending ending = Ending.install(station.plc(), station::stop);
        try {
            station.start(doors, spec.commandLine().getOut(), spec.commandLine().getErr());
        } catch (RuntimeException failure) {
            station.plc().driveSafe();
            // As a fault, it ends in STOP however often a service manager tries again.
            station.plc().noteFatal(failure);
            ending.exitWith(
                    failure instanceof BadInputException || failure instanceof UncheckedIOException
                            ? Main.BAD_INPUT
                            : Main.FAILED);
            throw failure;
        }
        new CountDownLatch(1).await();
        return Main.OK;
    }

    private static Station assemble(RunSettings.Plan plan) {
        Log.hold();
        try {
            return new Station(plan);
        } catch (RuntimeException failure) {
            Log.close();
            throw failure;
        }
    }
}
