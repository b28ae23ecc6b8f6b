package io.github.vqhull.bench.peer;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.vqhull.Backend;
import io.github.vqhull.bench.input.Answer;
import io.github.vqhull.bench.input.Input;
import io.github.vqhull.bench.measure.Side;
import io.github.vqhull.bench.measure.Stopwatch;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;

/**
 * A child process that computes the hull of one input on request, so that it can take turns with the other sides and
 * a crash costs only its own row. It is started on first use, and again after a crash.
 *
 * <p>To {@code CALL THREADS} it loads the points and replies {@code ready}. To the next line it computes, and replies
 * with its seconds and extra bytes and then with its {@link Answer}. Replies start with {@value #REPLY}, which sets
 * them apart from whatever a peer prints.
 */
public final class Remote implements AutoCloseable {
    static final String REPLY = "reply: ";

    private final Input input;
    private final Path folder;
    private final Callable<List<String>> command;
    private final Map<String, String> environment;
    private @Nullable Process process;
    private @Nullable Path log;

    /** What one computation gave. Extra bytes are NaN where they are not known. */
    public record Reply(double seconds, double extraBytes, Answer answer) {}

    private Remote(Input input, Path folder, Map<String, String> environment, Callable<List<String>> command) {
        this.input = input;
        this.folder = folder;
        this.environment = environment;
        this.command = command;
    }

    /** VQhull in a JVM of its own. */
    public static Remote vqhull(Input input, Path folder, Map<String, String> environment) {
        return new Remote(input, folder, environment, () -> worker(input.file(folder)));
    }

    /** VQhull in a JVM of its own, on the native kernel in that file. */
    public static Remote kernel(Input input, Path folder, Path kernel) {
        return withFlags(input, folder, "-Dvqhull.backend=native", "-Dvqhull.library=" + kernel);
    }

    /** VQhull on that backend, in a JVM that has not called it before. The time includes building the engine. */
    public static Remote fresh(Input input, Path folder, Backend backend) {
        return withFlags(input, folder, flagFor(backend), "-D" + Worker.FRESH + "=true");
    }

    /** VQhull on that backend, in a JVM whose vectors have 128 bits. */
    public static Remote narrow(Input input, Path folder, Backend backend) {
        return withFlags(input, folder, flagFor(backend), "-XX:MaxVectorSize=16", Processes.SKIP_RATIONING);
    }

    private static String flagFor(Backend backend) {
        return "-Dvqhull.backend=" + backend.name().toLowerCase(Locale.ROOT);
    }

    private static Remote withFlags(Input input, Path folder, String... flags) {
        return new Remote(input, folder, Map.of(), () -> {
            List<String> words = worker(input.file(folder));
            // Of two values for one property, the last counts.
            words.addAll(words.indexOf("-cp"), List.of(flags));
            return words;
        });
    }

    /** A shared library that exports {@code VecQuickhull}, and {@code VecQuickhullP} for the given threads. */
    public static Remote library(Input input, Path folder, Optional<Path> library, int threads) {
        return new Remote(
                input,
                folder,
                Map.of("OMP_NUM_THREADS", Integer.toString(threads)),
                () -> worker(
                        library.orElseThrow(() -> new Side.Absent("no --authors library was given")), input, folder));
    }

    public static Remote compiled(Input input, Path folder, CompiledPeer peer) {
        return new Remote(
                input,
                folder,
                Map.of(),
                () -> List.of(
                        peer.program(folder).toString(), input.file(folder).toString()));
    }

    private static List<String> worker(Path library, Input input, Path folder) throws IOException {
        List<String> words = worker(input.file(folder));
        words.add(library.toAbsolutePath().toString());
        return words;
    }

    private static List<String> worker(Path file) {
        List<String> words = new ArrayList<>(List.of(Processes.java()));
        words.addAll(Processes.jvmFlags());
        words.addAll(List.of("-XX:+SuppressFatalErrorMessage", "-XX:-CreateCoredumpOnCrash"));
        words.addAll(List.of("-cp", System.getProperty("java.class.path"), Worker.class.getName(), file.toString()));
        return words;
    }

    /** A peer need only find the right corners, in any order. */
    public Side peer(String name, int threads) {
        return new Side(
                name,
                Side.Role.PEER,
                threads,
                input.size(),
                watch -> input.answer().faultIn(time(Call.IN_PLACE, threads, watch), Answer.Match.CORNERS));
    }

    public Side vqhull(String name, Call call, int threads) {
        return new Side(
                name,
                Side.Role.VQHULL,
                threads,
                input.size(),
                watch -> input.answer().faultIn(time(call, threads, watch), call.match()));
    }

    /** Computes once, off the stopwatch. */
    public Reply compute(Call call, int threads) throws Exception {
        load(call, threads);
        return finish(ask("go"));
    }

    private Answer time(Call call, int threads, Stopwatch watch) throws Exception {
        load(call, threads);
        Reply reply = finish(watch.time(() -> ask("go")));
        watch.set(reply.seconds);
        return reply.answer;
    }

    private void load(Call call, int threads) throws Exception {
        if (process == null || !process.isAlive()) {
            ProcessBuilder builder = new ProcessBuilder(command.call());
            builder.environment().putAll(environment);
            log = Files.createTempFile(folder, "child", ".log");
            process = builder.redirectError(log.toFile()).start();
        }
        ask(call.name() + " " + threads);
    }

    private Reply finish(String costs) throws IOException, InterruptedException {
        String[] fields = costs.split(" ", -1);
        return new Reply(Double.parseDouble(fields[0]), Double.parseDouble(fields[1]), Answer.parse(ask("")));
    }

    /** Sends a request, unless it is empty, and returns the next reply. */
    private String ask(String request) throws IOException, InterruptedException {
        Process child = Objects.requireNonNull(process);
        FutureTask<String> exchange = new FutureTask<>(() -> {
            if (!request.isEmpty()) {
                child.outputWriter(UTF_8).append(request).append('\n').flush();
            }
            return nextReply(child.inputReader(UTF_8));
        });
        Thread.ofPlatform().daemon().start(exchange);
        try {
            return exchange.get(Processes.PATIENCE_MINUTES, TimeUnit.MINUTES);
        } catch (ExecutionException | TimeoutException e) {
            throw Processes.failure(child, Objects.requireNonNull(log));
        }
    }

    private static String nextReply(BufferedReader lines) throws IOException {
        for (String line = lines.readLine(); line != null; line = lines.readLine()) {
            int start = line.indexOf(REPLY);
            if (start >= 0) {
                return line.substring(start + REPLY.length());
            }
        }
        throw new IOException("the child has ended");
    }

    @Override
    public void close() {
        if (process != null) {
            process.destroyForcibly().onExit().join();
        }
    }
}
