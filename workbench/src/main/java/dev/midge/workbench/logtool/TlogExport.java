package dev.midge.workbench.logtool;

import dev.midge.actuators.mavlink.codec.Dialect;
import dev.midge.actuators.mavlink.codec.Field;
import dev.midge.actuators.mavlink.codec.Message;
import dev.midge.actuators.mavlink.codec.MessageType;
import dev.midge.actuators.mavlink.codec.TlogReader;
import dev.midge.sim.experiment.CsvFile;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Writes a telemetry log as one CSV for each type of message. Times count from its first message. */
public final class TlogExport {
    private TlogExport() {}

    /** Writes into a folder that is new or empty, and returns the files. */
    public static List<Path> write(Path file, Path folder, long fromNanos, long toNanos) {
        Map<String, CsvFile> tables = new TreeMap<>();
        double lastNanos = 0;
        try (TlogReader log = new TlogReader(file)) {
            long firstMicros = -1;
            for (Message message = log.next(); message != null; message = log.next()) {
                firstMicros = firstMicros < 0 ? log.timeMicros() : firstMicros;
                double nanos = (log.timeMicros() - firstMicros) * 1e3;
                lastNanos = Math.max(lastNanos, nanos);
                if (Math.max(0, nanos) >= fromNanos && nanos <= toNanos) {
                    if (tables.isEmpty()) {
                        Export.makeEmpty(folder);
                    }
                    MessageType type = Dialect.type(Dialect.name(message.id()).orElseThrow());
                    CsvFile table = tables.computeIfAbsent(
                            type.name(), name -> new CsvFile(folder.resolve(name + ".csv"), header(type)));
                    table.fixed(nanos / 1e9).whole(message.system()).whole(message.component());
                    row(table, type, message.payload());
                }
            }
        } finally {
            tables.values().forEach(CsvFile::close);
        }
        if (tables.isEmpty()) {
            throw Excerpt.empty(file, Excerpt.span(0, (long) lastNanos));
        }
        return tables.keySet().stream()
                .map(name -> folder.resolve(name + ".csv"))
                .toList();
    }

    private static List<String> header(MessageType type) {
        Stream<String> fields = type.fields().stream()
                .flatMap(field -> field.count() == 1 || field.kind() == Field.Kind.TEXT
                        ? Stream.of(field.name())
                        : IntStream.range(0, field.count()).mapToObj(i -> field.name() + "_" + i));
        return Stream.concat(Stream.of("t", "from_system", "from_component"), fields)
                .toList();
    }

    private static void row(CsvFile table, MessageType type, ByteBuffer payload) {
        for (Field field : type.fields()) {
            if (field.kind() == Field.Kind.TEXT) {
                table.text(field.text(payload));
                continue;
            }
            for (int i = 0; i < field.count(); i++) {
                if (field.kind() != Field.Kind.FLOAT) {
                    table.whole(field.bits(payload, i), field.kind() == Field.Kind.SIGNED);
                } else if (field.size() == Float.BYTES) {
                    table.numbers((float) field.value(payload, i));
                } else {
                    table.precise(field.value(payload, i));
                }
            }
        }
        table.endRow();
    }
}
