package dev.midge.host.sensor.driver;

import dev.midge.actuators.board.BoardSettings;
import dev.midge.actuators.board.Gpio;
import dev.midge.actuators.bus.I2cDevice;
import dev.midge.actuators.bus.Serial;
import dev.midge.camera.source.Cameras;
import dev.midge.camera.source.FrameSize;
import dev.midge.camera.source.FrameSource;
import dev.midge.camera.source.Videos;
import dev.midge.dft.config.Catalogue;
import dev.midge.dft.config.Param;
import dev.midge.dft.config.Schema;
import dev.midge.dft.config.Settings;
import dev.midge.host.sensor.CameraReader;
import dev.midge.host.sensor.DeviceType;
import dev.midge.host.sensor.Driver;
import dev.midge.host.sensor.GpsOrigin;
import dev.midge.host.sensor.PollingReader;
import dev.midge.host.sensor.Sensor;
import dev.midge.host.sensor.SensorReader;
import dev.midge.host.sensor.SensorType;
import dev.midge.host.sensor.VideoReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.function.BiFunction;

/** The input devices. */
public final class Devices {
    /** The serial port of a device. */
    public static final Param<String> PORT =
            Param.text("port", "The serial port. The header's is /dev/ttyAMA0 on a Pi 5, and /dev/serial0 before.");

    private static final Param<String> FILE =
            Param.text("file", "A video or a folder of pictures, from the working folder.");
    private static final Param<Integer> FRAMES =
            Param.integer("frame-rate", 1, 120, "Frames a second.").orElse("30");
    private static final Param<Integer> INDEX = Param.integer("index", 0, 15, "Which camera, where there are several.")
            .orElse("0");
    private static final Param<String> PATH =
            Param.text("path", "The camera's device.").orElse("/dev/video0");
    private static final Param<Double> RATE =
            Param.number("rate", "5Hz", "500Hz", "Readings a second.").orElse("50Hz");
    private static final Param<Integer> ADDRESS = Param.address("address", "Its I2C address.");
    private static final Param<Integer> BAUD =
            Param.integer("baud", 9600, 921_600, "The port's speed.").orElse("115200");
    private static final Param<Integer> INPUT = Param.integer("input", 0, 3, "Which of A0 to A3.");
    private static final Param<Double> SCALE = Param.number(
                    "scale", "0.001", "1000", "Volts at the source for each volt at the input, as with a divider.")
            .orElse("1");
    private static final Param<Integer> PIN = Gpio.param("pin", "Its GPIO, which needs a pull-up.");
    private static final Param<Boolean> HIGH = Param.flag(
                    "pressed-when-high",
                    "True for a closed switch to ground that opens when pressed, so that a broken wire stops the vehicle too.")
            .orElse("true");

    private static final List<SensorType> CAMERAS = List.of(SensorType.CAMERA, SensorType.COLOUR_CAMERA);

    /** A device is opened again after a failure, and home must not move then. */
    private static final Map<Sensor, GpsOrigin> HOMES = Collections.synchronizedMap(new WeakHashMap<>());

    /** A recording in place of a camera. */
    static final DeviceType VIDEO = new DeviceType(
            new Schema("video", "A recording that stands in for a camera. The run ends with it.", FILE),
            CAMERAS,
            settings -> List.of(),
            (settings, sensor, buses) -> video(Path.of(settings.get(FILE)), sensor));

    /** All kinds. */
    public static final Catalogue<DeviceType> CATALOGUE = new Catalogue<>(
            "device",
            List.of(
                    camera(
                            new Schema("rpicam", "A CSI camera, through `rpicam-vid`.", INDEX, FRAMES),
                            (keys, size) -> Cameras.csi(keys.get(INDEX), keys.get(FRAMES), size)),
                    camera(
                            new Schema("usb", "A USB camera, through `ffmpeg`.", PATH, FRAMES),
                            (keys, size) -> Cameras.usb(Path.of(keys.get(PATH)), keys.get(FRAMES), size)),
                    camera(
                            new Schema(
                                    "webcam",
                                    "A camera through webcam-capture, which does not load on a 64-bit Pi.",
                                    INDEX,
                                    FRAMES),
                            (keys, size) -> Cameras.webcam(keys.get(INDEX), keys.get(FRAMES), size)),
                    VIDEO,
                    new DeviceType(
                            new Schema(
                                    "mpu6050",
                                    "An `imu`, lying flat with its x arrow ahead.",
                                    ADDRESS.orElse("0x68"),
                                    RATE.orElse("100Hz")),
                            List.of(SensorType.IMU),
                            keys -> List.of(BoardSettings.address(keys.get(ADDRESS))),
                            onI2c((chip, keys) -> new Mpu6050(chip))),
                    new DeviceType(
                            new Schema("bmp280", "A `barometer`.", ADDRESS.orElse("0x76"), RATE.orElse("25Hz")),
                            List.of(SensorType.BAROMETER),
                            keys -> List.of(BoardSettings.address(keys.get(ADDRESS))),
                            onI2c((chip, keys) -> new Bmp280(chip))),
                    new DeviceType(
                            new Schema(
                                    "ads1115",
                                    "One input of an ADC, for a `battery` or an `analog` sensor.",
                                    ADDRESS.orElse("0x48"),
                                    INPUT,
                                    SCALE,
                                    RATE),
                            List.of(SensorType.BATTERY, SensorType.ANALOG),
                            keys -> List.of(
                                    "input " + keys.get(INPUT) + " at " + BoardSettings.address(keys.get(ADDRESS))),
                            onI2c((chip, keys) -> new Ads1115(
                                    chip, keys.get(INPUT), keys.get(SCALE).floatValue()))),
                    new DeviceType(
                            new Schema("tfmini", "A `range` finder on a serial port.", PORT, BAUD),
                            List.of(SensorType.RANGE),
                            keys -> List.of("port " + keys.get(PORT)),
                            (keys, sensor, buses) -> new PollingReader(
                                    new TfMini(new Serial(Path.of(keys.get(PORT)), keys.get(BAUD))), 0)),
                    new DeviceType(
                            new Schema(
                                    "nmea",
                                    "A `gps` receiver on a serial port, which sends GGA and RMC.",
                                    PORT,
                                    BAUD.orElse("9600")),
                            List.of(SensorType.GPS),
                            keys -> List.of("port " + keys.get(PORT)),
                            (keys, sensor, buses) -> new PollingReader(
                                    new Nmea(
                                            new Serial(Path.of(keys.get(PORT)), keys.get(BAUD)),
                                            HOMES.computeIfAbsent(sensor, first -> new GpsOrigin())),
                                    0,
                                    5)),
                    new DeviceType(
                            new Schema(
                                    "gpio", "A `stop-switch` or a `bumper` on a pin.", PIN, HIGH, RATE.orElse("200Hz")),
                            List.of(SensorType.STOP_SWITCH, SensorType.BUMPER),
                            keys -> List.of(BoardSettings.pin(keys.get(PIN))),
                            (keys, sensor, buses) ->
                                    polled(new Switch(buses.gpio().input(keys.get(PIN)), keys.get(HIGH)), keys))));

    private interface Chip {
        Driver start(I2cDevice chip, Settings keys) throws IOException;
    }

    private Devices() {}

    public static SensorReader video(Path file, Sensor camera) {
        FrameSize size = camera.frameSize().orElseThrow();
        return new VideoReader(Videos.openChecked(file, size), size);
    }

    private static DeviceType camera(Schema schema, BiFunction<Settings, FrameSize, FrameSource> source) {
        return new DeviceType(schema, CAMERAS, keys -> List.of(), (keys, sensor, buses) -> {
            FrameSize size = sensor.frameSize().orElseThrow();
            return new CameraReader(source.apply(keys, size), size);
        });
    }

    private static DeviceType.Factory onI2c(Chip driver) {
        return (keys, sensor, buses) -> {
            I2cDevice chip = buses.i2c(keys.get(ADDRESS));
            try {
                return polled(driver.start(chip, keys), keys);
            } catch (IOException e) {
                chip.close();
                throw e;
            }
        };
    }

    private static SensorReader polled(Driver driver, Settings keys) {
        return new PollingReader(driver, Math.round(1e9 / keys.get(RATE)));
    }
}
