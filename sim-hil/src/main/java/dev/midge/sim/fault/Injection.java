package dev.midge.sim.fault;

import dev.midge.dft.config.Param;
import dev.midge.dft.config.Quantity;
import dev.midge.dft.config.Range;
import dev.midge.dft.config.Schema;
import dev.midge.dft.config.Settings;
import dev.midge.dft.config.Spelling;
import java.util.List;

/** One fault of one sensor or motor, for a stretch of simulated time. */
public record Injection(Kind kind, String of, long fromNanos, long untilNanos, float amount, Settings settings) {
    /** What goes wrong. */
    public enum Kind {
        /** A sensor sends nothing. */
        OFF,
        /** A sensor repeats its last values. */
        STUCK,
        /** A sensor's values are off by an amount. */
        WRONG,
        /** A sensor's samples arrive later by an amount. */
        LATE,
        /** A motor's command is multiplied by an amount. */
        WEAK
    }

    /** The longest extra delay. */
    public static final long LONGEST_DELAY_NANOS = 2_000_000_000;

    private static final Param<Kind> KIND =
            Param.choice("kind", Kind.class, "Sensors can be off, stuck, wrong or late; motors can be weak.");
    private static final Param<String> OF = Param.text("of", "The name of the sensor or output.");
    private static final Param<Long> FROM =
            Param.nanos("from", "0", "1000h", "When it starts.").orElse("0");
    private static final Param<Long> UNTIL =
            Param.nanos("until", "0", "1000h", "When it ends.").optional();
    private static final Param<Quantity> AMOUNT = Param.quantity(
                    "amount",
                    "What is added to a wrong sensor's values, a late one's delay (up to 2s), or the share of its command that a weak motor gets.")
            .optional();

    /** The keys of a fault. */
    public static final Schema SCHEMA =
            new Schema("fault", "A fault that the simulator injects.", KIND, OF, FROM, UNTIL, AMOUNT);

    /** Checks a fault against the names of a vehicle's sensors and motors. */
    public static Injection read(Settings settings, List<String> sensors, List<String> motors) {
        Kind kind = settings.get(KIND);
        List<String> names = kind == Kind.WEAK ? motors : sensors;
        if (!names.contains(settings.get(OF))) {
            throw settings.problem(
                    OF, "names " + Spelling.unknown(kind == Kind.WEAK ? "motor" : "sensor", settings.get(OF), names));
        }
        long until = settings.find(UNTIL).orElse(Long.MAX_VALUE);
        if (until <= settings.get(FROM)) {
            throw settings.problem(UNTIL, "must be after 'from'");
        }
        if (settings.find(AMOUNT).isEmpty() != (kind == Kind.OFF || kind == Kind.STUCK)) {
            throw settings.problem(AMOUNT, "is needed by wrong, late and weak, and by no other kind");
        }
        Range range = kind == Kind.LATE ? Range.of("0", "2s") : kind == Kind.WEAK ? Range.of("0", "1") : Range.ANY;
        return new Injection(
                kind,
                settings.get(OF),
                settings.get(FROM),
                until,
                settings.find(AMOUNT).map(range::check).orElse(0.0).floatValue(),
                settings);
    }

    /** Whether it is of this kind, and under way at this time. */
    public boolean is(Kind wanted, long nowNanos) {
        return kind == wanted && nowNanos >= fromNanos && nowNanos < untilNanos;
    }
}
