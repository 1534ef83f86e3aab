package dev.midge.host.log.format;

import dev.midge.host.sensor.Sample;
import java.nio.ByteBuffer;
import java.util.stream.Collectors;

/** The message of a series: named floats, a standard image where it has two axes or is a camera's, or else an array. */
public final class SeriesCodec {
    private static final byte[] NO_FRAME = {};
    private static final String IMAGE =
            "uint32 height\nuint32 width\nstring encoding\nuint8 is_bigendian\nuint32 step\nuint8[] data\n";

    private final Series series;
    private final int rank;
    private final boolean image;
    private final int valueBytes;
    private final byte[] encoding;

    public SeriesCodec(Series series) {
        this.series = series;
        rank = series.shape().rank();
        valueBytes = series.isCamera() ? 1 : Float.BYTES;
        image = rank == 2 || series.isCamera();
        encoding = Cdr.utf8(series.isColourCamera() ? "rgb8" : series.isCamera() ? "mono8" : "32FC1");
    }

    String type(int channel) {
        if (rank > 0) {
            return image ? "sensor_msgs/msg/Image" : "midge_msgs/msg/Field";
        }
        return "midge_msgs/msg/Values" + channel;
    }

    String definition() {
        Identifiers names = new Identifiers("header");
        String columns = series.columns().stream()
                .map(column -> "float32 " + names.of(column) + "\n")
                .collect(Collectors.joining());
        return "std_msgs/Header header\n" + (rank == 0 ? columns : image ? IMAGE : "float32[] values\n") + Topic.HEADER;
    }

    long mostBytes() {
        return Mcap.MESSAGE_HEAD + 64 + (long) series.length() * valueBytes;
    }

    void encode(Cdr cdr, long validNanos, float[] values) {
        cdr.putTime(validNanos).putString(NO_FRAME);
        if (image) {
            int height = series.shape().axis(0).cells();
            cdr.put(4).putInt(height).putInt(series.shape().axis(1).cells());
            cdr.putString(encoding).put(1).put((byte) 0);
            cdr.put(4).putInt(values.length / height * valueBytes).putInt(values.length * valueBytes);
        } else if (rank > 0) {
            cdr.put(4).putInt(values.length);
        }
        ByteBuffer to = cdr.put(4);
        for (float value : values) {
            if (valueBytes == 1) {
                to.put((byte) (int) (value * 255 + 0.5f));
            } else {
                to.putFloat(value);
            }
        }
    }

    public void decode(Cdr cdr, Sample into) {
        into.stamp(cdr.getTime());
        cdr.skipString();
        if (image) {
            cdr.get(4).getLong();
            cdr.skipString();
            cdr.get(1).get();
            cdr.get(4).getLong();
        } else if (rank > 0) {
            cdr.count(valueBytes);
        }
        ByteBuffer from = cdr.get(4);
        float[] values = into.values();
        for (int i = 0; i < values.length; i++) {
            values[i] = valueBytes == 1 ? Sample.grey(from.get() & 0xFF) : from.getFloat();
        }
    }
}
