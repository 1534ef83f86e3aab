package dev.midge.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.midge.actuators.board.Roots;
import dev.midge.dft.config.Catalogue;
import dev.midge.dft.config.ConfigFile;
import dev.midge.host.control.Vehicle;
import dev.midge.host.runtime.Hardware;
import dev.midge.host.sensor.Clock;
import dev.midge.host.sensor.DeviceType;
import dev.midge.host.sensor.Sample;
import dev.midge.host.sensor.SampleQueue;
import dev.midge.host.sensor.Sensor;
import dev.midge.host.sensor.SensorReader;
import dev.midge.host.sensor.Sticks;
import dev.midge.host.sensor.driver.StickInput;
import dev.midge.host.sensor.driver.StickReader;
import java.io.Closeable;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Receivers on a pseudo-terminal, and a gamepad on a named pipe. */
class StickDevicesTest {
    private static final int[] MICROS = {2000, 1250, 1500, 1000, 1000, 2000, 1500, 1500};
    private static final int[] OTHER_MICROS = {1000, 1500, 2000, 1500, 2000, 1000, 1500, 1500};

    @TempDir
    Path folder;

    private final SampleQueue queue = new SampleQueue(Sticks.LENGTH, 0);
    private final Sample sample = new Sample(Sticks.LENGTH);
    private final Clock clock = Clock.monotonic();
    private Midge cable;
    private FileOutputStream device;
    private SensorReader reader;

    @AfterEach
    void unplug() throws IOException {
        for (Closeable open : new Closeable[] {reader, device}) {
            if (open != null) {
                open.close();
            }
        }
        Optional.ofNullable(cable).ifPresent(Midge::close);
    }

    private void open(String keys) throws IOException {
        Vehicle vehicle = Vehicle.read(ConfigFile.parse(config(keys), "test"));
        Hardware hardware = new Hardware(vehicle);
        Sensor sticks = vehicle.sensors().get(0);
        Catalogue.Choice<DeviceType> choice = hardware.device(sticks);
        reader = choice.kind()
                .factory()
                .open(
                        choice.settings(),
                        sticks,
                        hardware.board(Roots.around(folder.resolve("pwm"))).buses());
    }

    static String config(String keys) {
        return "format: 1\nstep: 20ms\nsensors: {sticks: sticks}\nbrain: {zero: {type: constant, value: 0}}\n"
                + "outputs: {throttle: {from: zero}}\nhardware: {throttle: {device: esc, pwm: 0}, sticks: {" + keys
                + "}}";
    }

    private void plugReceiver(String protocol) throws Exception {
        cable = Midge.cable(folder);
        open("device: " + protocol + ", switch: 5, dead-man: 6, dead-zone: 0%, port: '" + folder.resolve("a") + "'");
        device = new FileOutputStream(folder.resolve("b").toFile());
    }

    private void plugGamepad() throws Exception {
        Midge.other(folder, "mkfifo", "js0").succeeded();
        open("device: gamepad, dead-man: 4, path: '" + folder.resolve("js0") + "'");
        device = new FileOutputStream(folder.resolve("js0").toFile());
    }

    private static byte[] frame(String protocol, int... micros) {
        int[] all = IntStream.range(0, 16)
                .map(i -> i < micros.length ? micros[i] : 1500)
                .toArray();
        ByteBuffer frame = ByteBuffer.allocate(32).order(ByteOrder.LITTLE_ENDIAN);
        if (protocol.equals("ibus")) {
            frame.putShort((short) 0x4020);
            IntStream.of(all).limit(14).forEach(value -> frame.putShort((short) value));
            int sum = IntStream.range(0, 30).map(i -> frame.get(i) & 0xFF).sum();
            return frame.putShort((short) ~sum).array();
        }
        byte[] packed = new byte[22];
        for (int bit = 0; bit < 176; bit++) {
            packed[bit / 8] |= (byte) ((((all[bit / 11] - 1500) * 8 / 5 + 992) >> bit % 11 & 1) << bit % 8);
        }
        if (protocol.equals("sbus")) {
            return Arrays.copyOf(frame.put((byte) 0x0F).put(packed).array(), 25);
        }
        frame.put(HexFormat.of().parseHex("C81816")).put(packed);
        return Arrays.copyOf(
                frame.put(crc(Arrays.copyOfRange(frame.array(), 2, 25))).array(), 26);
    }

    /** CRC-8/DVB-S2, as the remainder of a long division. */
    private static byte crc(byte[] bytes) {
        int remainder = 0;
        for (int bit = 0; bit < 8 * (bytes.length + 1); bit++) {
            remainder = remainder << 1 | (bit / 8 < bytes.length ? bytes[bit / 8] >> 7 - bit % 8 & 1 : 0);
            remainder ^= remainder > 0xFF ? 0x1D5 : 0;
        }
        return (byte) remainder;
    }

    static byte[] event(int type, int number, int value) {
        return ByteBuffer.allocate(8)
                .order(ByteOrder.LITTLE_ENDIAN)
                .putInt(123_456)
                .putShort((short) value)
                .put((byte) type)
                .put((byte) number)
                .array();
    }

    /** Whether a sample follows these bytes. */
    private boolean send(byte[] bytes) {
        try {
            device.write(bytes);
            reader.pump(queue, clock);
            return queue.poll(sample);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void sendUntilRead(byte[] bytes, float... expected) {
        for (int i = 0; i < 3000 && !(send(bytes) && Arrays.equals(sample.values(), expected)); i++) {
            assertThat(sample.values()[Sticks.SWITCH]).isBetween(0f, 3f);
        }
        assertThat(sample.values()).containsExactly(expected);
    }

    /** Whatever is read after these bytes, up to the next good frame, must be that frame. */
    private void assertIgnored(String protocol, byte[] bytes) {
        for (int i = 0; !send(i < 3 ? bytes : frame(protocol, MICROS)) || i < 3; i++) {
            assertThat(i).isLessThan(3000);
            assertThat(sample.values()).containsExactly(1, -0.5f, 0.5f, -1, 1, 0);
        }
        assertThat(sample.values()).containsExactly(1, -0.5f, 0.5f, -1, 1, 0);
    }

    @ParameterizedTest
    @ValueSource(strings = {"crsf", "sbus", "ibus"})
    void aReceiverGivesAxesSwitchAndButtonWithoutAllocating(String protocol) throws Exception {
        plugReceiver(protocol);
        sendUntilRead(frame(protocol, MICROS), 1, -0.5f, 0.5f, -1, 1, 0);
        sendUntilRead(frame(protocol, OTHER_MICROS), -1, 0, 1, 0, 3, 1);
        byte[] beyondItsEnds = frame(protocol, 2100, 900, 975, 1500, 1400, 1750);
        sendUntilRead(beyondItsEnds, 1, -1, 0, 0, 2, 0);
        assertThat(Flights.leastAllocated(() -> {
                    for (int i = 0; i < 20; i++) {
                        send(beyondItsEnds);
                    }
                }))
                .isZero();
    }

    @ParameterizedTest
    @ValueSource(strings = {"crsf", "sbus", "ibus"})
    void damageNoiseAndAFailsafeAreSilence(String protocol) throws Exception {
        plugReceiver(protocol);
        sendUntilRead(frame(protocol, MICROS), 1, -0.5f, 0.5f, -1, 1, 0);
        assertIgnored(protocol, frame(protocol, 1500, 1500, 900));
        int length = frame(protocol).length;
        // SBUS has no checksum: only its first byte, its flags of loss and failsafe, and its last byte can tell.
        IntStream bits = protocol.equals("sbus") ? IntStream.of(0, 7, 186, 187, 192) : IntStream.range(0, 8 * length);
        bits.forEach(bit -> {
            byte[] damaged = frame(protocol, OTHER_MICROS);
            damaged[bit / 8] ^= (byte) (1 << bit % 8);
            assertIgnored(protocol, damaged);
        });
        Random random = new Random(15);
        for (int round = 0; round < 200; round++) {
            byte[] noise = new byte[1 + random.nextInt(200)];
            random.nextBytes(noise);
            assertIgnored(protocol, noise);
        }
    }

    /** ArduPilot's RCProtocolTest gives these bytes and pulses. Its scale lies 5 us below that of CRSF, which midge uses. */
    @Test
    void aCapturedSbusFrameHasItsKnownPulses() throws Exception {
        plugReceiver("sbus");
        byte[] captured = Arrays.copyOf(HexFormat.of().parseHex("0F4C1C5F323438DD89830F7C"), 25);
        float[] channels = new float[StickInput.CHANNELS];
        cable.await(() -> {
            device.write(captured);
            return ((StickReader) reader).input().read(channels, clock);
        });
        assertThat(Arrays.copyOfRange(channels, 1, 9))
                .containsExactly(new float[] {1567, 1501, 1005, 1536, 1811, 2011, 1500, 1500}, within(1f));
    }

    @Test
    void theTestsOwnChecksumHasThePublishedCheckValue() {
        assertThat(crc("123456789".getBytes(StandardCharsets.US_ASCII))).isEqualTo((byte) 0xBC);
    }

    @Test
    void aGamepadIsHeardWhileUntouchedAndLostOnceUnplugged() throws Exception {
        plugGamepad();
        byte[] nothing = {};
        assertThat(send(nothing)).as("before its first state").isFalse();
        sendUntilRead(event(0x82, 1, -32_767), 0, 0, 1, 0, 0, 1);
        sendUntilRead(event(2, 3, -32_768), -1, 0, 1, 0, 0, 1);
        sendUntilRead(event(1, 4, 1), -1, 0, 1, 0, 0, 0);
        sendUntilRead(event(1, 1, 1), -1, 0, 1, 0, 3, 0);
        device.write(event(1, 0, 1));
        device.write(event(1, 0, 0));
        sendUntilRead(event(2, 3, 1500), 0, 0, 1, 0, 1, 0);
        assertThat(send(nothing)).isTrue();
        byte[] same = event(2, 3, 0);
        assertThat(Flights.leastAllocated(() -> send(same))).isZero();
        device.close();
        assertThatThrownBy(() -> {
                    for (int i = 0; i < 3000; i++) {
                        reader.pump(queue, clock);
                    }
                })
                .hasMessageContaining("js0 has gone");
    }

    @Test
    void aGamepadsNonsenseStaysInRangeAndDoesNotEndIt() throws Exception {
        plugGamepad();
        Random random = new Random(15);
        for (int round = 0; round < 20; round++) {
            byte[] noise = new byte[8 * 2000];
            random.nextBytes(noise);
            send(noise);
            IntStream.range(0, 4)
                    .forEach(axis -> assertThat(sample.values()[axis]).isBetween(-1f, 1f));
        }
        for (int axis = 0; axis < 5; axis++) {
            device.write(event(2, axis, 0));
        }
        device.write(event(1, 4, 1));
        sendUntilRead(event(1, 3, 1), 0, 0, 0, 0, 2, 0);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            device: gamepad, path: missing                     | plug the gamepad in
            device: gamepad, path: missing, roll: [0, 9, 5]    | its rest between its ends
            device: crsf, port: missing, channels: [0, 1, 2, 3] | from 1 to 16
            """)
    void whatCannotWorkIsExplained(String keys, String reason) {
        assertThatThrownBy(() -> open(keys)).hasMessageContaining(reason);
    }
}
