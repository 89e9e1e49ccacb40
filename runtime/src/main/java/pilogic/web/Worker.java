package pilogic.web;

import java.io.IOException;
import java.io.OutputStream;
import java.net.StandardProtocolFamily;
import java.net.UnixDomainSocketAddress;
import java.nio.channels.ServerSocketChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;

/** The worker process: it answers the routes that read, draw or run programs, and ends when its controller does. */
final class Worker {
    /** What the worker does for one route. */
    interface Job {
        Reply run(Request request, ControllerFacts facts) throws IOException;
    }

    private final Map<String, Job> jobs = new HashMap<>();

    private Worker() {
        DraftJobs.addTo(jobs);
        ProcessorTurns turns = new ProcessorTurns();
        new SandboxJobs(turns, System::nanoTime).addTo(jobs);
        new ExerciseJobs(turns).addTo(jobs);
        new RecorderJobs().addTo(jobs);
        new ProofJobs().addTo(jobs);
    }

    public static void main(String[] arguments) throws IOException {
        Path socket = Path.of(arguments[0]);
        volunteerForOutOfMemory();
        try (ServerSocketChannel server = ServerSocketChannel.open(StandardProtocolFamily.UNIX)) {
            server.bind(UnixDomainSocketAddress.of(socket));
            Worker worker = new Worker();
            new Thread(() -> endWithController(socket), "leash").start();
            System.out.println("ready");
            while (true) {
                Pipe pipe = new Pipe(server.accept());
                new Thread(() -> worker.serve(pipe), "job").start();
            }
        }
    }

    private void serve(Pipe pipe) {
        try (pipe) {
            Job job = Objects.requireNonNull(jobs.get(pipe.in.readUTF()));
            ControllerFacts facts = new ControllerFacts(pipe);
            try (Request request = Request.from(pipe, () -> facts.open(ControllerFacts.BODY, ""))) {
                Reply reply = Reply.of(() -> job.run(request, facts));
                pipe.out.write(Pipe.REPLIES);
                pipe.out.writeInt(reply.status());
                pipe.writeMap(reply.headers());
                pipe.out.writeLong(reply.length());
                pipe.send(reply.body());
            }
        } catch (IOException gone) {
            // The client has left.
        }
    }

    /** However the controller ends, the kernel closes its end of the standard input. */
    private static void endWithController(Path socket) {
        try {
            System.in.transferTo(OutputStream.nullOutputStream());
        } catch (IOException closed) {
            // That is an end as well.
        }
        WorkerProcess.remove(socket);
        Runtime.getRuntime().halt(0);
    }

    /** When the machine's memory runs out, the kernel is to end this process, and not the controller. */
    private static void volunteerForOutOfMemory() {
        try {
            Files.writeString(Path.of("/proc/self/oom_score_adj"), "1000");
        } catch (IOException notLinux) {
            // Its own limit still holds.
        }
    }
}
