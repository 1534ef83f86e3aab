package dev.midge.host.onboard;

import dev.midge.dft.config.BadInputException;
import java.io.IOException;
import java.net.ConnectException;
import java.net.StandardProtocolFamily;
import java.net.UnixDomainSocketAddress;
import java.nio.channels.Channels;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.stream.Stream;

/** Takes requests over a Unix socket, so only from this board. A request is a word, and a reply "ok" or "no" and text. */
public final class ControlSocket implements AutoCloseable {
    private static final int LONGEST_REQUEST = 16;
    private static final int LONGEST_REPLY = 1 << 16;

    /** Long enough for a controller that is still warming up, and then for its ESCs. */
    private static final long PATIENCE_SECONDS = 60;

    private final Path path;
    private final ServerSocketChannel server;

    /** Binds the socket. Requests wait until {@link #serve}. */
    public ControlSocket() throws IOException {
        path = RunFolder.own().resolve(ProcessHandle.current().pid() + ".socket");
        Files.deleteIfExists(path);
        server = ServerSocketChannel.open(StandardProtocolFamily.UNIX).bind(UnixDomainSocketAddress.of(path));
    }

    /** The sockets behind which a controller is running. */
    public static List<Path> running() {
        return RunFolder.sockets().stream().filter(ControlSocket::alive).toList();
    }

    private static boolean alive(Path socket) {
        try {
            SocketChannel.open(UnixDomainSocketAddress.of(socket)).close();
            return true;
        } catch (ConnectException e) {
            return false;
        } catch (IOException e) {
            return Files.exists(socket); // Asking it will say what is wrong.
        }
    }

    /** Sends a request. A controller that does not answer counts as having refused. */
    public static Reply ask(Path socket, Request request) {
        try (SocketChannel channel = SocketChannel.open(UnixDomainSocketAddress.of(socket))) {
            channel.write(StandardCharsets.UTF_8.encode(request.name()));
            channel.shutdownOutput();
            List<String> lines = read(channel, LONGEST_REPLY).lines().toList();
            return lines.isEmpty()
                    ? new Reply(false, List.of("the controller ended without answering"))
                    : new Reply(lines.get(0).equals("ok"), lines.subList(1, lines.size()));
        } catch (IOException e) {
            return new Reply(false, List.of("no answer from " + socket + ": " + BadInputException.reason(e)));
        }
    }

    /** Answers each request on a thread of its own, so that a stop never waits behind an arming. */
    void serve(Function<Request, Reply> handler) {
        Threads.start("midge-control", () -> {
            try {
                while (server.isOpen()) {
                    SocketChannel client = server.accept();
                    Threads.start("midge-request", () -> answer(client, handler));
                }
            } catch (IOException closed) {
                // The run is over.
            }
        });
    }

    private static void answer(SocketChannel client, Function<Request, Reply> handler) {
        try (client) {
            String word = read(client, LONGEST_REQUEST).strip();
            Reply reply = Stream.of(Request.values())
                    .filter(request -> request.name().equalsIgnoreCase(word))
                    .findFirst()
                    .map(handler)
                    .orElse(new Reply(false, List.of("not a request")));
            client.write(
                    StandardCharsets.UTF_8.encode((reply.done() ? "ok\n" : "no\n") + String.join("\n", reply.lines())));
        } catch (IOException gone) {
            // Whoever asked has left.
        }
    }

    private static String read(SocketChannel channel, int most) throws IOException {
        CompletableFuture<Void> done = new CompletableFuture<>();
        Thread reader = Thread.currentThread();
        // Interrupting a thread closes the channel that it waits on.
        done.orTimeout(PATIENCE_SECONDS, TimeUnit.SECONDS).whenComplete((nothing, late) -> {
            if (late != null) {
                reader.interrupt();
            }
        });
        try {
            return new String(Channels.newInputStream(channel).readNBytes(most), StandardCharsets.UTF_8);
        } finally {
            done.complete(null);
            Thread.interrupted();
        }
    }

    @Override
    public void close() throws IOException {
        server.close();
        Files.deleteIfExists(path);
    }
}
