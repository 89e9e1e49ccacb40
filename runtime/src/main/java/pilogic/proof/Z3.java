package pilogic.proof;

/** A conversation with the solver in SMT-LIB. Z3 is too large for pilogic.jar, and is loaded from beside it when needed. */
final class Z3 implements AutoCloseable {
    private static final String API = "com.microsoft.z3.Native";
    private static final long MAX_BYTES = 600L << 20;
    private static final Pattern VALUE = Pattern.compile("\\(- (\\d+)\\)|\\b(\\d+|true|false)\\b");

    private static final ScheduledExecutorService WATCHDOG = Executors.newSingleThreadScheduledExecutor(task -> {
        Thread thread = new Thread(task, "solver watchdog");
        thread.setDaemon(true);
        return thread;
    });

    private static @Nullable Class<?> api;

    /** Z3 is missing, does not run on this machine, or has refused a command. */
    static final class Failure extends RuntimeException {
        Failure(String message) {
            super(message);
        }
    }

    private final long context;
    private final Deadline deadline;
    private final ScheduledFuture<?> watch;
    private volatile boolean isStopped;
    private boolean isClosed;

    Z3(Deadline deadline) {
        this.deadline = deadline;
        deadline.check();
        Object configuration = call("mkConfig");
        context = (Long) call("mkContext", configuration);
        call("delConfig", configuration);
        watch = WATCHDOG.scheduleWithFixedDelay(this::stopIfOver, 20, 20, TimeUnit.MILLISECONDS);
    }

    /** The numbers and truths in a reply, in their order. */
    static long[] numbers(String reply) {
        return VALUE.matcher(reply)
                .results()
                .mapToLong(found -> switch (found.group()) {
                    case "true" -> 1;
                    case "false" -> 0;
                    default -> new BigInteger(found.group(1) == null ? found.group() : "-" + found.group(1)).longValue();
                })
                .toArray();
    }

    /** @throws Deadline.Passed if time or memory runs out */
    String say(String commands) {
        String reply;
        try {
            reply = String.valueOf(call("evalSmtlib2String", context, commands));
        } catch (Failure failure) {
            throw isStopped ? new Deadline.Passed() : failure;
        }
        if (isStopped) {
            throw new Deadline.Passed();
        } else if (reply.contains("(error") || reply.startsWith("unsupported")) {
            throw new Failure(reply.strip());
        }
        return reply;
    }

    /** Whether all that has been asserted can be so. */
    boolean isSatisfiable() {
        return switch (say("(check-sat)").strip()) {
            case "sat" -> true;
            case "unsat" -> false;
            default -> throw new Deadline.Passed();
        };
    }

    /** After {@link #isSatisfiable}. */
    long[] valuesOf(List<String> names) {
        return names.isEmpty() ? new long[0] : numbers(say("(get-value (" + String.join(" ", names) + "))"));
    }

    @Override
    public synchronized void close() {
        isClosed = true;
        watch.cancel(false);
        call("delContext", context);
    }

    private synchronized void stopIfOver() {
        if (!isClosed && (isStopped || deadline.hasPassed() || (Long) call("getEstimatedAllocSize") > MAX_BYTES)) {
            isStopped = true;
            try {
                call("interrupt", context);
            } catch (Failure ofAnEarlierCall) {
                // The call reports the context's last error, which is the proving thread's to deal with.
            }
        }
    }

    private static Object call(String name, Object... arguments) {
        Class<?>[] types = Stream.of(arguments).map(each -> each instanceof Long ? long.class : String.class).toArray(Class<?>[]::new);
        try {
            return Objects.requireNonNullElse(api().getMethod(name, types).invoke(null, arguments), "");
        } catch (InvocationTargetException refused) {
            throw new Failure(String.valueOf(refused.getCause()));
        } catch (ReflectiveOperationException | IOException | URISyntaxException | LinkageError missing) {
            throw new Failure("Z3 cannot be loaded: " + missing);
        }
    }

    private static synchronized Class<?> api() throws IOException, URISyntaxException, ClassNotFoundException {
        if (api == null) {
            Path folder = Path.of(Z3.class.getProtectionDomain().getCodeSource().getLocation().toURI()).resolveSibling("solver");
            List<URL> jars = new ArrayList<>();
            for (String jar : List.of("z3-turnkey.jar", "turnkey-support.jar")) {
                jars.add(folder.resolve(jar).toUri().toURL());
            }
            api = Class.forName(API, true, new URLClassLoader(jars.toArray(URL[]::new), Z3.class.getClassLoader()));
        }
        return api;
    }
}
