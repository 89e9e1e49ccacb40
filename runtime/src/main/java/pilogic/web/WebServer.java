package pilogic.web;

import com.sun.net.httpserver.HttpServer;
import com.sun.net.httpserver.HttpsConfigurator;
import com.sun.net.httpserver.HttpsServer;
import java.io.IOException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.SynchronousQueue;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import pilogic.boards.yaml.Source;
import pilogic.control.Archive;
import pilogic.control.Controller;
import pilogic.control.Ticker;

/** The HTTP port: the JDK's server, with limits on size, time and connections. */
public final class WebServer implements AutoCloseable {
    /** One that says nothing takes no thread and little memory, and is closed after a few seconds. */
    private static final int MAX_CONNECTIONS = 10_000;

    /** More than event streams, readers, waiting changes and the worker's requests can take together. */
    private static final int MAX_THREADS = 768;

    static {
        // The JDK's server takes its limits from properties, once.
        System.setProperty("jdk.httpserver.maxConnections", Integer.toString(MAX_CONNECTIONS));
        // Only a last resort: this one runs on while a body waits for us to read it. Writers limits the client's part.
        System.setProperty("sun.net.httpserver.maxReqTime", "600");
        System.setProperty("sun.net.httpserver.idleInterval", "15");
        System.setProperty("sun.net.httpserver.maxReqHeaderSize", "32768");
        System.setProperty("sun.net.httpserver.nodelay", "true");
        // A client that is still sending a refused body must get to read why.
        System.setProperty("sun.net.httpserver.drainAmount", Integer.toString(8 * Source.MAX_BYTES));
    }

    private final HttpServer server;
    private final ExecutorService workers;
    private final Ticker cutter;
    private final Leases leases;
    private final Routes routes = new Routes();
    private final WorkerProcess worker = new WorkerProcess(System::nanoTime);

    public WebServer(WebSettings settings, Controller controller, Archive archive, RouteGroup... more) {
        new StateRoutes(controller).addTo(routes);
        HomeRoutes home = new HomeRoutes(controller);
        home.addTo(routes);
        leases = new Leases(controller, System::nanoTime);
        new CommandRoutes(controller, home, leases).addTo(routes);
        WorkerRoutes delegate = new WorkerRoutes(worker);
        new ProgramRoutes(controller, archive, delegate).addTo(routes);
        new ToolRoutes(routes, delegate, settings.household().isClassroom()).addAll(controller);
        for (RouteGroup group : more) {
            group.addTo(routes, delegate);
        }
        server = bind(settings);
        Writers writers = new Writers();
        workers = threads(writers);
        cutter = Ticker.start("http-cutter", 5000, () -> {
            writers.cutStalled();
            worker.endIfIdle();
        });
        server.setExecutor(exchange -> workers.execute(() -> writers.serve(exchange)));
        SignIn signIn = new SignIn(settings, port());
        signIn.addTo(routes);
        server.createContext("/", new Dispatcher(routes, settings, signIn, writers));
        server.start();
    }

    public int port() {
        return server.getAddress().getPort();
    }

    Routes routes() {
        return routes;
    }

    @Override
    public void close() {
        cutter.close();
        leases.close();
        workers.shutdownNow();
        server.stop(0);
        worker.close();
    }

    private static ExecutorService threads(Writers writers) {
        ThreadFactory daemons = job -> {
            Thread thread = new Thread(job, "http");
            thread.setDaemon(true);
            return thread;
        };
        return new ThreadPoolExecutor(
                0, MAX_THREADS, 20, TimeUnit.SECONDS, new SynchronousQueue<>(), daemons, (job, pool) -> {
                    writers.cutLongest();
                    try {
                        if (pool.isShutdown() || !pool.getQueue().offer(job, 100, TimeUnit.MILLISECONDS)) {
                            throw new RejectedExecutionException();
                        }
                    } catch (InterruptedException closing) {
                        Thread.currentThread().interrupt();
                        throw new RejectedExecutionException(closing);
                    }
                });
    }

    private static HttpServer bind(WebSettings settings) {
        try {
            if (settings.tls().isEmpty()) {
                return HttpServer.create(settings.address(), MAX_THREADS);
            }
            HttpsServer secure = HttpsServer.create(settings.address(), MAX_THREADS);
            secure.setHttpsConfigurator(new HttpsConfigurator(settings.tls().get()));
            return secure;
        } catch (IOException taken) {
            throw settings.cannotListen(taken);
        }
    }
}
