package dev.midge.actuators.mavlink.codec;

import static org.assertj.core.api.Assertions.assertThat;

import dev.midge.actuators.mavlink.transport.MemoryWire;
import dev.midge.actuators.mavlink.transport.Wire;
import dev.midge.dft.kernel.ThreadMeter;
import io.dronefleet.mavlink.MavlinkConnection;
import io.dronefleet.mavlink.common.Attitude;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LinkTest {
    private static final MessageType ATTITUDE = Dialect.type("ATTITUDE");
    private static final MessageType DATA = Dialect.type("ENCAPSULATED_DATA");
    private static final byte[] KEY =
            HexFormat.of().parseHex("000102030405060708090a0b0c0d0e0f101112131415161718191a1b1c1d1e1f");

    private final MemoryWire wire = new MemoryWire();

    private byte[] sent(Link link, Message message) {
        link.send(message);
        link.flush();
        ByteBuffer bytes = ByteBuffer.allocate(Wire.MOST_RECEIVED);
        wire.far().receive(bytes);
        return Arrays.copyOf(bytes.array(), bytes.position());
    }

    private Link signed(byte[] key, long time) {
        return new Link(wire, Optional.of(new Signing(key, 1, () -> time)), false);
    }

    private Message receive(Link link, byte[] bytes) {
        wire.far().send(ByteBuffer.wrap(bytes));
        return link.poll();
    }

    @Test
    void theChecksumOfATruncatedPayloadMatchesPymavlink() {
        Link link = new Link(wire);
        assertThat(sent(link, link.draft(ATTITUDE, 1, 191)))
                .asHexString()
                .isEqualToIgnoringCase("fd0100000001bf1e000000d145");
    }

    @Test
    void aSignedHeartbeatMatchesPymavlink() {
        Link link = signed(KEY, 1_000_000);
        assertThat(sent(link, Heartbeats.draft(link, 1, 191, 18, 8, 4)))
                .asHexString()
                .isEqualToIgnoringCase("fd0901000001bf000000000000001208000403493e0140420f000000feed402579dd");
    }

    @Test
    void unsignedForgedReplayedAndLaggingFramesAreRejected() {
        Function<Link, byte[]> frame = link -> sent(link, link.draft(ATTITUDE, 1, 1));
        Link receiver = signed(KEY, 10_000_000);
        assertThat(receive(receiver, frame.apply(new Link(wire)))).isNull();
        assertThat(receive(receiver, frame.apply(signed(new byte[32], 10_000_000))))
                .isNull();
        assertThat(receive(receiver, frame.apply(signed(KEY, 3_999_999)))).isNull();
        byte[] good = frame.apply(signed(KEY, 4_000_001));
        assertThat(receive(receiver, good)).isNotNull();
        assertThat(receive(receiver, good)).isNull();
        assertThat(receiver.rejected()).isEqualTo(4);
    }

    @Test
    void aBoardWithNoClockTakesItsPeersTime() {
        Link station = signed(KEY, 1L << 45);
        Link board = signed(KEY, -1L << 40);
        assertThat(receive(board, sent(station, station.draft(ATTITUDE, 255, 190))))
                .isNotNull();
        assertThat(receive(station, sent(board, board.draft(ATTITUDE, 1, 1)))).isNotNull();
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void dronefleetReadsBothVersionsAndWeReadItsOwn(boolean version1) throws IOException {
        Link link = new Link(wire, Optional.empty(), version1);
        byte[] ours =
                sent(link, link.draft(ATTITUDE, 1, 191).set("time_boot_ms", 4e9).set("pitch", -0.5));
        ByteArrayOutputStream theirs = new ByteArrayOutputStream();
        MavlinkConnection peer = MavlinkConnection.create(new ByteArrayInputStream(ours), theirs);
        assertThat(peer.next().getPayload())
                .isEqualTo(Attitude.builder()
                        .timeBootMs(4_000_000_000L)
                        .pitch(-0.5f)
                        .build());

        peer.send1(7, 9, Attitude.builder().yawspeed(2).build());
        Message full = receive(link, theirs.toByteArray());
        assertThat(full.is(ATTITUDE) && full.system() == 7 && full.real("yawspeed") == 2)
                .isTrue();
        Message shorter = receive(link, ours);
        assertThat(shorter.is(ATTITUDE) && shorter.real("yawspeed") == 0)
                .as("what was truncated is zero again")
                .isTrue();
    }

    @Test
    void aPayloadOf255BytesPassesAndLossIsCounted() {
        Link link = new Link(wire);
        for (int i = 0; i < 300; i++) {
            byte[] frame = sent(link, link.draft(DATA, 1, 1).set("data", 252, 9));
            if (i % 10 != 5) {
                Message message = receive(link, frame);
                assertThat(message.is(DATA) && message.real("data", 252) == 9).isTrue();
            }
        }
        assertThat(link.lost()).isEqualTo(30);
    }

    @Property(tries = 400, seed = "1")
    void everyGoodFrameIsFoundAmongNoiseInAnySplit(@ForAll long seed) {
        Random random = new Random(seed);
        byte[] stream = noisyStream(random, 20);
        Link link = new Link(wire);
        List<Long> found = new ArrayList<>();
        for (int at = 0, length = 1; length > 0; at += length) {
            length = Math.min(stream.length - at, 1 + random.nextInt(random.nextBoolean() ? 4 : 600));
            wire.far().send(ByteBuffer.wrap(Arrays.copyOfRange(stream, at, at + length)));
            for (Message message = link.poll(); message != null; message = link.poll()) {
                found.add(message.is(ATTITUDE) ? message.whole("time_boot_ms") : -1);
            }
        }
        assertThat(found).containsSubsequence(LongStream.range(0, 20).boxed().toList());
    }

    @Test
    void parsingAndSigningAllocateNothing() {
        byte[] stream = noisyStream(new Random(1), 20);
        ByteBuffer chunk = ByteBuffer.wrap(Arrays.copyOf(stream, Math.min(stream.length, Wire.MOST_RECEIVED)));
        MemoryWire far = wire.far();
        Link near = signed(KEY, 0);
        Link peer = new Link(far, Optional.of(new Signing(KEY, 0, () -> 0)), false);
        long least = Long.MAX_VALUE;
        int received = 0;
        // The JIT allocates a little, once, as it takes each class; anything of ours would show in every window.
        for (int window = 0; window < 5 || (window < 60 && least > 0); window++) {
            long before = ThreadMeter.allocatedBytes();
            for (int i = 0; i < 1000; i++) {
                far.send(chunk);
                peer.send(peer.draft(ATTITUDE, 1, 1).set("roll", i));
                peer.flush();
                while (near.poll() != null) {
                    received++;
                }
            }
            least = Math.min(least, ThreadMeter.allocatedBytes() - before);
        }
        assertThat(received).isGreaterThan(4990);
        assertThat(least).isZero();
    }

    /** Good frames, numbered, with random bytes, false starts and damaged or cut-off frames between them. */
    private byte[] noisyStream(Random random, int frames) {
        ByteArrayOutputStream stream = new ByteArrayOutputStream();
        for (int i = 0; i < frames; i++) {
            Link link = new Link(wire, Optional.empty(), random.nextBoolean());
            byte[] bad = sent(
                    link, link.draft(ATTITUDE, 1, 1).set("time_boot_ms", 999).set("yawspeed", 1));
            bad[random.nextInt(bad.length)] ^= (byte) (1 + random.nextInt(255));
            stream.write(bad, 0, random.nextBoolean() ? bad.length : random.nextInt(bad.length));
            random.ints(random.nextInt(120), 0, 300)
                    .forEach(value -> stream.write(value > 285 ? 0xFD + value % 2 : value > 255 ? 0 : value));
            stream.writeBytes(
                    sent(link, link.draft(ATTITUDE, 1, 1).set("time_boot_ms", i).set("yaw", random.nextGaussian())));
        }
        return stream.toByteArray();
    }
}
