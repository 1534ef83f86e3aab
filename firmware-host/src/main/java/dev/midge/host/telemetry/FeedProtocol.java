package dev.midge.host.telemetry;

import dev.midge.actuators.mavlink.transport.Url;
import dev.midge.dft.config.Place;
import dev.midge.dft.config.TextFile;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.security.MessageDigest;

/**
 * The feed's bytes, little-endian. A client sends {@link #HELLO} and its token as a line, and is answered by one: "ok", or a
 * reason. Then come frames: a length and so many bytes of MCAP records; or {@link #STATUS}, flags and a speed. A command
 * is its kind, a whole number and a float; that of a restart is followed by so many bytes of YAML.
 * A client that sends {@link #STOP} in place of the hello gets one line, "ok" once the outputs are safe, and no feed.
 */
public final class FeedProtocol {
    /** What a client can ask for. The feed stores the order. */
    public enum Command {
        PING,
        STOP,
        TUNE,
        PAUSE,
        STEP,
        SPEED,
        RESTART
    }

    static final String HELLO = "midge-feed 1 ";
    static final String STOP = "midge-stop 1 ";
    static final String WELCOME = "ok";
    static final int STATUS = -1;
    static final int SIMULATED = 1, PAUSED = 2;
    static final int COMMAND_BYTES = 12;
    static final int MOST_CONFIG_BYTES = 4 << 20;
    /** Either end gives up on the other after this. */
    static final int SILENCE_MILLIS = 8000;

    private static final int LONGEST_LINE = 300;

    private FeedProtocol() {}

    /** The token in a file. */
    public static String token(Path file) {
        String token = TextFile.read(file, 1 << 20).strip();
        if (!token.matches("[!-~]{16,200}")) {
            throw Place.of(file)
                    .problem(
                            "a token is 16 to 200 ASCII characters with no space; make one with 'openssl rand -hex 16'");
        }
        return token;
    }

    /** Compares two tokens in a time that tells nothing of them. */
    public static boolean same(String one, String other) {
        return MessageDigest.isEqual(one.getBytes(StandardCharsets.UTF_8), other.getBytes(StandardCharsets.UTF_8));
    }

    /** Refuses an address that is no feed's. */
    public static InetSocketAddress address(Url url) {
        if (url.kind() != Url.Kind.TCP) {
            throw url.place().problem("a feed's address is tcp://host:port");
        }
        return url.address();
    }

    /** A line that comes whole within two seconds, or as much of it as has. */
    static String readLine(Socket socket) throws IOException {
        long deadline = System.nanoTime() + 2_000_000_000L;
        StringBuilder line = new StringBuilder();
        InputStream in = socket.getInputStream();
        for (int next = in.read();
                next >= 0 && next != '\n' && line.length() < LONGEST_LINE;
                next = System.nanoTime() - deadline < 0 || in.available() > 0 ? in.read() : -1) {
            line.append((char) next);
        }
        return line.toString();
    }

    static void writeLine(Socket socket, String line) throws IOException {
        socket.getOutputStream().write((line + "\n").getBytes(StandardCharsets.US_ASCII));
    }
}
