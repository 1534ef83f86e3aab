package dev.midge.host.command;

import dev.midge.dft.config.BadInputException;
import dev.midge.host.sensor.Threads;
import java.io.IOException;
import java.io.InputStream;
import java.net.ConnectException;
import java.net.StandardProtocolFamily;
import java.net.UnixDomainSocketAddress;
import java.nio.channels.Channels;
import java.nio.channels.ClosedByInterruptException;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Takes requests over a Unix socket, so only from this board. A request is a word, and a reply "ok" or "no" and text.
 * Empty lines come until the reply is ready, so that a busy controller can be told from a frozen one.
 */
public final class ControlSocket implements AutoCloseable {
    private static final int LONGEST_REQUEST = 16;
    private static final int LONGEST_REPLY = 1 << 16;
    private static final long SILENCE_SECONDS = 3;
    private static final long BUSY_EVERY_MILLIS = 250;

    /** So many empty lines are long enough for a controller that is still warming up, and then for its ESCs. */
    private static final int MOST_EMPTY_LINES = 240;

    private final Path path;
    private final ServerSocketChannel server;
    private final CompletableFuture<Void> serving = new CompletableFuture<>();
    private final ReadWriteLock answering = new ReentrantReadWriteLock();
    private volatile Function<Request, Reply> handler = request -> new Reply(false, List.of());

    private interface Blocking<T> {
        T call() throws IOException;
    }

    /** Binds the socket. Requests wait until {@link #serve}. */
    public ControlSocket() throws IOException {
        path = RunFolder.own().resolve(ProcessHandle.current().pid() + ".socket");
        Files.deleteIfExists(path);
        server = ServerSocketChannel.open(StandardProtocolFamily.UNIX).bind(UnixDomainSocketAddress.of(path));
        Threads.start("midge-control", this::accept);
    }

    /** The sockets behind which a controller is running. */
    public static List<Path> running() {
        return RunFolder.sockets().stream().filter(ControlSocket::alive).toList();
    }

    private static boolean alive(Path socket) {
        try {
            connect(socket).close();
            return true;
        } catch (ConnectException e) {
            return false;
        } catch (IOException e) {
            return Files.exists(socket); // Asking it will say what is wrong.
        }
    }

    private static SocketChannel connect(Path socket) throws IOException {
        return briefly(() -> SocketChannel.open(UnixDomainSocketAddress.of(socket)));
    }

    /** Sends a request. A controller that does not answer counts as having refused. */
    public static Reply ask(Path socket, Request request) {
        try (SocketChannel channel = connect(socket)) {
            channel.write(StandardCharsets.UTF_8.encode(request.name()));
            channel.shutdownOutput();
            InputStream in = Channels.newInputStream(channel);
            int first = '\n';
            for (int i = 0; first == '\n' && i < MOST_EMPTY_LINES; i++) {
                first = briefly(in::read);
            }
            if (first == '\n') {
                return unanswered(socket, "has been busy for a minute");
            }
            if (first < 0) {
                return new Reply(false, List.of("the controller ended without answering"));
            }
            List<String> lines =
                    ((char) first + read(channel, LONGEST_REPLY)).lines().toList();
            return new Reply(lines.get(0).equals("ok"), lines.subList(1, lines.size()));
        } catch (ClosedByInterruptException e) {
            return unanswered(socket, "is frozen: it has said nothing for " + SILENCE_SECONDS + " s");
        } catch (IOException e) {
            return new Reply(false, List.of("no answer from " + socket + ": " + BadInputException.reason(e)));
        }
    }

    private static Reply unanswered(Path socket, String why) {
        String pid = String.valueOf(socket.getFileName()).replace(".socket", "");
        return new Reply(
                false,
                List.of(
                        "no answer: the controller, process " + pid + ", " + why,
                        "  its guard should have made the motors safe; if one turns, cut its power, and take over any autopilot",
                        "  end it with 'kill -KILL " + pid + "', and start it again"));
    }

    /** From now on, this answers the requests. */
    public void serve(Function<Request, Reply> next) {
        handler = next;
        serving.complete(null);
    }

    /** Each request has a thread of its own, so that a stop never waits behind an arming. */
    private void accept() {
        try {
            while (server.isOpen()) {
                SocketChannel client = server.accept();
                Threads.start("midge-request", () -> answer(client));
            }
        } catch (IOException closed) {
            // The run is over.
        }
    }

    private void answer(SocketChannel client) {
        answering.readLock().lock();
        try (client) {
            String word = read(client, LONGEST_REQUEST).strip();
            Optional<Request> request = Stream.of(Request.values())
                    .filter(known -> known.name().equalsIgnoreCase(word))
                    .findFirst();
            Reply reply = request.isEmpty() ? new Reply(false, List.of("not a request")) : obey(request.get(), client);
            client.write(
                    StandardCharsets.UTF_8.encode((reply.done() ? "ok\n" : "no\n") + String.join("\n", reply.lines())));
        } catch (IOException gone) {
            // Whoever asked has left.
        } finally {
            answering.readLock().unlock();
        }
    }

    /** An order that its giver has given up on, as during a freeze, still counts only if it makes things safe. */
    private Reply obey(Request request, SocketChannel client) throws IOException {
        if (request != Request.STOP && request != Request.DISARM) {
            keepWaiting(client, serving);
        }
        CompletableFuture<Reply> reply =
                serving.thenApplyAsync(ready -> handler.apply(request), work -> Threads.start("midge-order", work));
        keepWaiting(client, reply);
        return reply.join();
    }

    /** Throws where the client has left, also if there is nothing to wait for. */
    private static void keepWaiting(SocketChannel client, CompletableFuture<?> until) throws IOException {
        boolean done;
        do {
            done = until.thenApply(any -> true)
                    .completeOnTimeout(false, BUSY_EVERY_MILLIS, TimeUnit.MILLISECONDS)
                    .join();
            client.write(StandardCharsets.UTF_8.encode("\n"));
        } while (!done);
    }

    private static String read(SocketChannel channel, int most) throws IOException {
        return new String(briefly(() -> Channels.newInputStream(channel).readNBytes(most)), StandardCharsets.UTF_8);
    }

    private static <T> T briefly(Blocking<T> work) throws IOException {
        CompletableFuture<Void> done = new CompletableFuture<>();
        Thread worker = Thread.currentThread();
        // Interrupting a thread closes the channel that it waits on.
        done.orTimeout(SILENCE_SECONDS, TimeUnit.SECONDS).whenComplete((nothing, late) -> {
            if (late != null) {
                worker.interrupt();
            }
        });
        try {
            return work.call();
        } finally {
            done.complete(null);
            Thread.interrupted();
        }
    }

    /** Requests that are under way get a moment for their answers. */
    @Override
    public void close() throws IOException {
        server.close();
        Files.deleteIfExists(path);
        try {
            if (serving.isDone() && answering.writeLock().tryLock(2, TimeUnit.SECONDS)) {
                answering.writeLock().unlock();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
