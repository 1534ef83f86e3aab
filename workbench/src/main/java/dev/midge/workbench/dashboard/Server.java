package dev.midge.workbench.dashboard;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import dev.midge.dft.config.BadInputException;
import dev.midge.host.sensor.Threads;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Serves the page, and its questions as JSON posted to {@code /api/ROUTE}. Each request has a thread, so a stalled browser holds up no other. */
public final class Server implements AutoCloseable {
    private static final int MOST_REQUEST_BYTES = 4 << 20;
    private static final Map<String, String> LIBRARIES = Map.of(
            "/uplot.js", "uplot/1.6.30/dist/uPlot.iife.min.js",
            "/uplot.css", "uplot/1.6.30/dist/uPlot.min.css",
            "/dagre.js", "dagre/0.8.4/dist/dagre.min.js");
    private static final Map<String, String> TYPES =
            Map.of("html", "text/html", "js", "text/javascript", "css", "text/css");
    private static final Pattern FILE = Pattern.compile("/[a-z]+\\.(html|js|css)");

    private final ObjectMapper json = new ObjectMapper(JsonFactory.builder()
            .streamReadConstraints(
                    StreamReadConstraints.builder().maxNestingDepth(8).build())
            .build());
    private final HttpServer server;
    private final Api api;
    private final AccessCheck gate;
    private final String address;

    /** Beyond loopback it makes up a token, which {@link #address} holds. */
    public Server(InetSocketAddress where, Api api) throws IOException {
        System.setProperty("sun.net.httpserver.maxReqTime", "20");
        System.setProperty("sun.net.httpserver.maxRspTime", "120");
        System.setProperty("sun.net.httpserver.nodelay", "true");
        System.setProperty("jdk.httpserver.maxConnections", "512");
        this.api = api;
        server = HttpServer.create(where, 64);
        int port = server.getAddress().getPort();
        boolean local = where.getAddress().isLoopbackAddress();
        Optional<String> token = local
                ? Optional.empty()
                : Optional.of(UUID.randomUUID().toString().replace("-", ""));
        String machine = local
                ? "localhost"
                : Files.readString(Path.of("/proc/sys/kernel/hostname")).strip().toLowerCase(Locale.ROOT);
        String host = where.getAddress().isAnyLocalAddress()
                ? machine + ".local"
                : where.getHostString().toLowerCase(Locale.ROOT);
        gate = new AccessCheck(Set.copyOf(List.of(machine, machine + ".local", host)), token, port);
        address = "http://" + (host.contains(":") ? "[" + (local ? "::1" : host) + "]" : host) + ":" + port + "/"
                + token.map(secret -> "?token=" + secret).orElse("");
        server.createContext("/", this::serve);
        server.setExecutor(work -> Threads.start("midge-page", work));
        server.start();
    }

    /** What to open in a browser. */
    public String address() {
        return address;
    }

    private void serve(HttpExchange exchange) throws IOException {
        try (exchange) {
            String path = exchange.getRequestURI().getRawPath();
            Optional<String> refusal = gate.refusal(exchange);
            if (refusal.isPresent()) {
                sendText(exchange, 403, refusal.get());
            } else if (path.startsWith("/api/")) {
                answer(exchange, path.substring("/api/".length()));
            } else {
                sendFile(exchange, path.equals("/") ? "/index.html" : path);
            }
        }
    }

    private void answer(HttpExchange exchange, String route) throws IOException {
        // No form on another site can send this type.
        if (!exchange.getRequestMethod().equals("POST")
                || !"application/json".equals(exchange.getRequestHeaders().getFirst("Content-Type"))) {
            sendText(exchange, 405, "post application/json here");
            return;
        }
        byte[] body = exchange.getRequestBody().readNBytes(MOST_REQUEST_BYTES + 1);
        if (body.length > MOST_REQUEST_BYTES) {
            sendText(exchange, 413, "larger than the limit of 4 MiB");
            return;
        }
        try {
            send(exchange, 200, "application/json", json.writeValueAsBytes(api.answer(route, json.readTree(body))));
        } catch (JsonProcessingException e) {
            sendText(exchange, 400, "that is no JSON of up to 8 levels");
        } catch (BadInputException refusal) {
            sendText(exchange, 409, String.join("\n", refusal.problems()));
        } catch (RuntimeException e) {
            sendText(exchange, 500, e.toString());
        }
    }

    private static void sendFile(HttpExchange exchange, String path) throws IOException {
        Matcher name = FILE.matcher(path);
        String resource =
                LIBRARIES.containsKey(path) ? "/META-INF/resources/webjars/" + LIBRARIES.get(path) : "page" + path;
        try (InputStream in = name.matches() ? Server.class.getResourceAsStream(resource) : null) {
            if (in == null) {
                sendText(exchange, 404, "there is no such page");
            } else {
                send(exchange, 200, TYPES.getOrDefault(name.group(1), ""), in.readAllBytes());
            }
        }
    }

    private static void sendText(HttpExchange exchange, int status, String text) throws IOException {
        send(exchange, status, "text/plain", text.getBytes(StandardCharsets.UTF_8));
    }

    private static void send(HttpExchange exchange, int status, String type, byte[] body) throws IOException {
        Headers headers = exchange.getResponseHeaders();
        headers.set("Content-Type", type + "; charset=utf-8");
        headers.set("Cache-Control", "no-store");
        headers.set("X-Content-Type-Options", "nosniff");
        headers.set("Referrer-Policy", "same-origin");
        headers.set(
                "Content-Security-Policy",
                "default-src 'self'; img-src data:; frame-ancestors 'none'; form-action 'none'");
        boolean head = exchange.getRequestMethod().equals("HEAD");
        exchange.sendResponseHeaders(status, head ? -1 : body.length);
        if (!head) {
            exchange.getResponseBody().write(body);
        }
    }

    @Override
    public void close() {
        server.stop(0);
    }
}
