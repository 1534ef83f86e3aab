package dev.midge.actuators.mavlink.transport;

import dev.midge.dft.config.Param;
import dev.midge.dft.config.Place;
import dev.midge.dft.config.Spelling;
import java.net.InetSocketAddress;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Where a wire leads: {@code udp://host:port}, {@code tcp://host:port} or {@code serial:/dev/ttyAMA0?baud=921600}. */
public record Url(Kind kind, String where, int number, Place place) {
    /** What carries the bytes. */
    public enum Kind {
        UDP,
        TCP,
        SERIAL
    }

    private static final Pattern NETWORK = Pattern.compile("(udp|tcp)://(\\[[\\p{XDigit}:]+]|[\\w.-]*):(\\d{1,5})/?");
    private static final Pattern PORT = Pattern.compile("serial:(?://(?=/))?([^?]+)(?:\\?baud=(\\d{3,7}))?");
    private static final int USUAL_BAUD = 921_600;

    /** A network address without a host means this machine's loopback. */
    public static Url parse(String text, Place place) {
        Matcher network = NETWORK.matcher(text);
        Matcher port = PORT.matcher(text);
        int number = network.matches() ? Integer.parseInt(network.group(3)) : 0;
        if (number >= 1 && number <= 65_535) {
            String host = network.group(2).isEmpty() ? "127.0.0.1" : network.group(2);
            return new Url(network.group(1).equals("udp") ? Kind.UDP : Kind.TCP, host, number, place);
        }
        if (port.matches()) {
            int baud = port.group(2) == null ? USUAL_BAUD : Integer.parseInt(port.group(2));
            return new Url(Kind.SERIAL, port.group(1), baud, place);
        }
        throw place.problem(Spelling.quote(text)
                + " is no address; write udp://host:port, tcp://host:port or serial:/dev/ttyAMA0?baud=921600");
    }

    /** Whether other computers could reach a port that listens here. */
    public boolean exposed() {
        return kind != Kind.SERIAL && !address().getAddress().isLoopbackAddress();
    }

    /** How long a serial port takes for so many bytes; 0 for a network. */
    public long nanosFor(long bytes) {
        return kind == Kind.SERIAL ? bytes * 10_000_000_000L / number : 0;
    }

    /** Looks the host up. */
    public InetSocketAddress address() {
        InetSocketAddress address = new InetSocketAddress(where, number);
        if (address.isUnresolved()) {
            throw place.problem("cannot find the host " + Spelling.quote(where));
        }
        return address;
    }

    @Override
    public String toString() {
        return kind == Kind.SERIAL
                ? "serial:" + where + "?baud=" + number
                : Param.word(kind) + "://" + where + ":" + number;
    }
}
