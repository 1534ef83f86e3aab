package dev.midge.sim.fault;

import dev.midge.dft.config.Param;
import dev.midge.dft.config.Quantity;
import dev.midge.dft.config.Range;
import dev.midge.dft.config.Schema;
import dev.midge.dft.config.Settings;
import dev.midge.dft.config.Spelling;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One fault of a sensor, a motor or a link, for a stretch of simulated time. */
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
        WEAK,
        /** A link loses a share of its messages, each way. */
        LOSS,
        /** A link holds its messages back by an amount, each way. */
        DELAY,
        /** A link flips a bit in a share of its messages, each way. */
        CORRUPTION,
        /** The link from the autopilot is cut, and that to it is not. */
        DEAF,
        /** The pilot changes the autopilot's mode. */
        TAKEOVER
    }

    /** The longest extra delay. */
    public static final long LONGEST_DELAY_NANOS = 2_000_000_000;

    /** The names of the links. */
    public static final String HIL = "hil", AUTOPILOT = "autopilot";

    private static final Param<Kind> KIND = Param.choice(
            "kind",
            Kind.class,
            "The first four are of a sensor, `weak` of a motor, the next three of a link, `deaf` cuts only what comes from the autopilot, and `takeover` is its pilot.");
    private static final Param<String> OF =
            Param.text("of", "The name of the sensor or output; or the link, `hil` or `autopilot`.");
    private static final Param<Long> FROM =
            Param.nanos("from", "0", "1000h", "When it starts.").orElse("0");
    private static final Param<Long> UNTIL =
            Param.nanos("until", "0", "1000h", "When it ends.").optional();
    private static final Param<Quantity> AMOUNT = Param.quantity(
                    "amount",
                    "What is added to a wrong sensor's values; a delay, up to 2s; or a share, of a weak motor's command or of a link's messages.")
            .optional();

    /** The keys of a fault. */
    public static final Schema SCHEMA =
            new Schema("fault", "A fault that the simulator injects.", KIND, OF, FROM, UNTIL, AMOUNT);

    /** Checks a fault against the names of a vehicle's simulated sensors and motors. */
    public static Injection read(Settings settings, List<String> sensors, List<String> motors, boolean hasAutopilot) {
        Kind kind = settings.get(KIND);
        List<String> names =
                switch (kind) {
                    case OFF, STUCK, WRONG, LATE -> sensors;
                    case WEAK -> motors;
                    case LOSS, DELAY, CORRUPTION -> hasAutopilot ? List.of(HIL, AUTOPILOT) : List.of(HIL);
                    case TAKEOVER, DEAF -> hasAutopilot ? List.of(AUTOPILOT) : List.of();
                };
        if (!names.contains(settings.get(OF))) {
            throw settings.problem(
                    OF,
                    "cannot be '" + Param.word(kind) + "' here: "
                            + Spelling.unknown("such part", settings.get(OF), names));
        }
        long until = settings.find(UNTIL).orElse(Long.MAX_VALUE);
        if (until <= settings.get(FROM)) {
            throw settings.problem(UNTIL, "must be after 'from'");
        }
        if (settings.find(AMOUNT).isEmpty()
                != (kind == Kind.OFF || kind == Kind.STUCK || kind == Kind.TAKEOVER || kind == Kind.DEAF)) {
            throw settings.problem(
                    AMOUNT, "is needed by every kind but off, stuck, deaf and takeover, which take none");
        }
        Range range = kind == Kind.LATE || kind == Kind.DELAY
                ? Range.of("0", "2s")
                : kind == Kind.WRONG ? Range.ANY : Range.of("0", "1");
        return new Injection(
                kind,
                settings.get(OF),
                settings.get(FROM),
                until,
                settings.find(AMOUNT).map(range::check).orElse(0.0).floatValue(),
                settings);
    }

    /** The first of some faults that is of a kind and under way at a time. */
    public static @Nullable Injection active(Injection[] faults, Kind kind, long nowNanos) {
        for (Injection fault : faults) {
            if (fault.kind == kind && nowNanos >= fault.fromNanos && nowNanos < fault.untilNanos) {
                return fault;
            }
        }
        return null;
    }

    /** The amount, as a delay in whole microseconds. */
    public long delayNanos() {
        return Math.round(amount * 1e6) * 1000;
    }
}
