package dev.midge.host.log.format;

import dev.midge.dft.config.ConfigFile;
import dev.midge.dft.config.Param;
import dev.midge.dft.config.Place;
import dev.midge.dft.config.Schema;
import dev.midge.dft.config.Settings;
import dev.midge.dft.config.Tree;
import dev.midge.dft.engine.Blueprint;
import dev.midge.dft.signal.Axis;
import dev.midge.dft.signal.Shape;
import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What a log says about itself, so that it can be read without building its vehicle. */
public record Manifest(
        int format,
        String build,
        String world,
        long stepNanos,
        int seed,
        List<String> elements,
        List<Series> series,
        String config) {
    /** The version of the log format that is written, and the newest that is read. */
    public static final int FORMAT = 2;

    private static final Param<Series.Kind> KIND = Param.choice("kind", Series.Kind.class, "");
    private static final Param<String> NAME = Param.text("name", "");
    private static final Param<List<String>> COLUMNS = Param.text("columns", "").list(0, 256);
    private static final Param<List<Settings>> AXES =
            Param.section("axes", Axis.SCHEMA, "").list(0, 4);
    private static final Param<String> BUILD = Param.text("build", "");
    private static final Param<String> WORLD = Param.text("world", "");
    private static final Param<List<String>> ELEMENTS =
            Param.text("elements", "").list(0, 100_000);
    private static final Param<List<Settings>> SERIES = Param.section(
                    "series", new Schema("series", "", KIND, NAME, COLUMNS, AXES), "")
            .list(1, Mcap.MAX_CHANNELS - Topic.FIRST_SERIES);
    private static final Schema SCHEMA =
            new Schema("manifest", "", BUILD, WORLD, Blueprint.STEP, Blueprint.SEED, ELEMENTS, SERIES);
    private static final Pattern FIRST_LINE = Pattern.compile("log-format: (\\d{1,9})\n");

    public static Manifest parse(String text, String config, Place log) {
        Matcher first = FIRST_LINE.matcher(text);
        if (!first.lookingAt()) {
            throw log.problem("an MCAP file, but not a midge log");
        }
        if (Integer.parseInt(first.group(1)) > FORMAT) {
            throw log.problem("its log format is " + first.group(1) + ", newer than the " + FORMAT
                    + " that this midge reads; update midge");
        }
        Settings settings = SCHEMA.read(ConfigFile.parse(text.substring(first.end()), log + " (manifest)"), "");
        List<Series> series = settings.get(SERIES).stream()
                .map(one -> new Series(
                        one.get(KIND),
                        one.get(NAME),
                        one.get(COLUMNS),
                        new Shape(one.get(AXES).stream().map(Axis::read).toList())))
                .toList();
        if (series.get(0).kind() != Series.Kind.OUTPUTS
                || series.stream().mapToDouble(one -> one.shape().cellCount()).sum() > Blueprint.MAX_CELLS) {
            throw log.problem("not a midge log: its manifest makes no sense");
        }
        return new Manifest(
                Integer.parseInt(first.group(1)),
                settings.get(BUILD),
                settings.get(WORLD),
                settings.get(Blueprint.STEP),
                settings.get(Blueprint.SEED),
                settings.get(ELEMENTS),
                series,
                config);
    }

    /** The names of the outputs, whose series is the first. */
    public List<String> outputs() {
        return series.get(0).columns();
    }

    /** The records of a log's first chunk: every schema and channel, this manifest and the config. */
    public ByteBuffer preamble() {
        byte[] manifest = Cdr.utf8(print());
        byte[] yaml = Cdr.utf8(config);
        ByteBuffer records =
                Mcap.buffer(3 * manifest.length + yaml.length + 1024 * (series.size() + Topic.FIRST_SERIES));
        for (Topic topic : Topic.values()) {
            Mcap.putSchema(records, topic.channel, topic.type, topic.definition);
            Mcap.putChannel(records, topic.channel, topic.channel, topic.topic);
        }
        Identifiers sensors = new Identifiers();
        Identifiers signals = new Identifiers();
        for (int i = 0; i < series.size(); i++) {
            Series one = series.get(i);
            int channel = Topic.FIRST_SERIES + i;
            SeriesCodec codec = new SeriesCodec(one);
            Mcap.putSchema(records, channel, codec.type(channel), codec.definition());
            Mcap.putChannel(
                    records,
                    channel,
                    channel,
                    switch (one.kind()) {
                        case SENSOR -> "/sensors/" + sensors.of(one.name());
                        case SIGNAL -> "/brain/" + signals.of(one.name());
                        case OUTPUTS, TRACK, TRUTH -> "/" + Param.word(one.kind());
                    });
        }
        Cdr cdr = new Cdr(records);
        cdr.begin(Topic.MANIFEST.channel, 0, 0).putString(manifest).end();
        cdr.begin(Topic.CONFIG.channel, 0, 0).putString(yaml).end();
        return records.flip();
    }

    private String print() {
        Map<String, Object> keys = new TreeMap<>(Map.of(
                BUILD.key(), build,
                WORLD.key(), world,
                Blueprint.STEP.key(),
                        BigDecimal.valueOf(stepNanos, 6).stripTrailingZeros().toPlainString() + "ms",
                Blueprint.SEED.key(), seed,
                ELEMENTS.key(), elements,
                SERIES.key(), series.stream().map(Manifest::keys).toList()));
        return "log-format: " + format + "\n"
                + ConfigFile.print(Tree.of(keys, Place.of("manifest")).asKeys("manifest"));
    }

    private static Map<String, Object> keys(Series one) {
        return new TreeMap<>(Map.of(
                KIND.key(), Param.word(one.kind()),
                NAME.key(), one.name(),
                COLUMNS.key(), one.columns(),
                AXES.key(), one.shape().axes().stream().map(Axis::keys).toList()));
    }
}
