package dev.midge.actuators.mavlink.transport;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.midge.actuators.mavlink.codec.Endpoint;
import dev.midge.dft.config.Place;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.ByteBuffer;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ConnectionTest {
    private static Url free(String scheme) throws IOException {
        try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return Url.parse(scheme + "://:" + socket.getLocalPort(), Place.of("test"));
        }
    }

    private static void assertCarries(Wire from, Wire to, int value) {
        ByteBuffer received = ByteBuffer.allocate(Wire.MOST_RECEIVED);
        for (int i = 0; i < 3000 && received.get(0) != value; i++) {
            from.send(ByteBuffer.wrap(new byte[] {(byte) value}));
            to.await(10_000_000);
            while (received.get(0) != value && to.receive(received.clear())) {
                received.put(0, received.get(Math.max(0, received.position() - 1)));
            }
        }
        assertThat(received.get(0)).isEqualTo((byte) value);
    }

    @ParameterizedTest
    @ValueSource(strings = {"udp", "tcp"})
    void theCallerMayComeFirstAndFindsAListenerThatRestarts(String scheme) throws IOException {
        Url url = free(scheme);
        assertThat(url.exposed()).as("no host means loopback").isFalse();
        try (Wire caller = new Connection(url, false)) {
            for (int life = 1; life <= 2; life++) {
                try (Wire listener = new Connection(url, true)) {
                    assertCarries(caller, listener, life);
                    assertCarries(listener, caller, 10 + life);
                }
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"udp", "tcp"})
    void aClosedPortIsFreeAtOnce(String scheme) throws IOException {
        Url url = free(scheme);
        for (int life = 0; life < 100; life++) {
            try (Wire listener = new Connection(url, true)) {
                listener.await(1_000_000);
                assertThat(listener.trouble()).isEmpty();
            }
        }
    }

    @Test
    void aPortForTheWholeNetworkIsRefusedBeforeItIsOpened() {
        Endpoint open = new Endpoint(
                Url.parse("udp://0.0.0.0:14550", Place.of("test")), true, Optional.empty(), false, "opt out");
        assertThatThrownBy(() -> open.open(false, wire -> wire)).hasMessageContaining("give a signing key, or opt out");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "127.0.0.1:5760",
                "udp://127.0.0.1",
                "tcp://127.0.0.1:99999",
                "serial:/dev/x?baud=fast",
                "http://127.0.0.1:80"
            })
    void aBadAddressIsRefused(String text) {
        assertThatThrownBy(() -> Url.parse(text, Place.of("test"))).hasMessageContaining("is no address");
    }
}
