package dev.midge.workbench.logtool;

import dev.midge.actuators.mavlink.codec.Dialect;
import dev.midge.actuators.mavlink.codec.Message;
import dev.midge.actuators.mavlink.codec.TlogReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;

/** What a telemetry log holds, from one pass over it. */
public final class TlogSummary {
    private final Map<String, Long> messages = new TreeMap<>();
    private final Map<String, Long> senders = new TreeMap<>();
    private final long unknown;
    private final long corrupt;
    private final long strayBytes;
    private long firstMicros = -1;
    private long lastMicros;

    /** Reads a file. */
    public TlogSummary(Path file) {
        try (TlogReader log = new TlogReader(file)) {
            for (Message message = log.next(); message != null; message = log.next()) {
                messages.merge(Dialect.name(message.id()).orElseThrow(), 1L, Long::sum);
                senders.merge(message.system() + "/" + message.component(), 1L, Long::sum);
                firstMicros = firstMicros < 0 ? log.timeMicros() : firstMicros;
                lastMicros = log.timeMicros();
            }
            unknown = log.unknown();
            corrupt = log.corrupt();
            strayBytes = log.strayBytes();
        }
    }

    /** For JSON. */
    public Map<String, Object> fields() {
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("duration_s", (lastMicros - firstMicros) / 1e6);
        fields.put("unknown", unknown);
        fields.put("bad_checksum", corrupt);
        fields.put("stray_bytes", strayBytes);
        fields.put("senders", senders);
        fields.put("messages", messages);
        return fields;
    }

    /** For people. */
    public List<String> lines() {
        List<String> lines = new ArrayList<>();
        String from = String.join(", ", senders.keySet());
        double seconds = (lastMicros - firstMicros) / 1e6;
        lines.add(String.format(Locale.ROOT, "telemetry log of %.1f s, from system/component %s", seconds, from));
        lines.add("passed over: " + unknown + " unknown messages, " + corrupt + " with a bad checksum, " + strayBytes
                + " stray bytes");
        messages.forEach((name, count) -> lines.add(String.format(Locale.ROOT, "%9d  %s", count, name)));
        return lines;
    }
}
