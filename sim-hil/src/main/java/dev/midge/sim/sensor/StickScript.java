package dev.midge.sim.sensor;

import dev.midge.dft.config.Param;
import dev.midge.dft.config.Schema;
import dev.midge.dft.config.Settings;
import dev.midge.host.sensor.Sticks;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A person at the sticks, as a script. */
public final class StickScript {
    private static final Param<Long> AT =
            Param.nanos("at", "0", "1000h", "From when it holds. What it leaves out stays as it was.");
    private static final List<Param<Double>> AXES = Sticks.AXES.stream()
            .map(axis -> Param.number(axis, "-1", "1", "That stick.").optional())
            .toList();
    private static final Param<Sticks.Position> SWITCH =
            Param.choice("switch", Sticks.Position.class, "The mode switch.").optional();
    private static final Param<Boolean> RELEASED =
            Param.flag("released", "Whether the dead man's button is released.").optional();
    private static final Param<List<Settings>> SCRIPT = Param.section(
                    "script",
                    new Schema(
                            "stick move",
                            "One move of the simulated pilot.",
                            Stream.of(List.of(AT), AXES, List.of(SWITCH, RELEASED))
                                    .<Param<?>>flatMap(List::stream)
                                    .toList()),
                    "The moves, in the order of their times.")
            .list(0, 10_000)
            .orElse("[]");

    /** For the catalogue. */
    public static final SensorModelType TYPE = new SensorModelType(
            Sticks.TYPE,
            SensorModelType.keys(
                    "simulated sticks",
                    "At rest and with no switch, until the script says otherwise.",
                    "50Hz",
                    "20ms",
                    SCRIPT),
            (settings, sensor, scene, noise) -> follow(settings.get(SCRIPT)));

    private StickScript() {}

    private static SensorModel follow(List<Settings> moves) {
        long[] times = moves.stream().mapToLong(move -> move.get(AT)).toArray();
        float[][] states = new float[moves.size() + 1][Sticks.LENGTH];
        for (int i = 0; i < times.length; i++) {
            Settings move = moves.get(i);
            if (i > 0 && times[i] < times[i - 1]) {
                throw move.problem(AT, "is before that of the move above it");
            }
            float[] state = states[i].clone();
            IntStream.range(0, AXES.size())
                    .forEach(axis -> move.find(AXES.get(axis)).ifPresent(value -> state[axis] = value.floatValue()));
            move.find(SWITCH).ifPresent(position -> state[Sticks.SWITCH] = position.ordinal());
            move.find(RELEASED).ifPresent(released -> state[Sticks.RELEASED] = released ? 1 : 0);
            states[i + 1] = state;
        }
        int[] made = {0};
        return (now, values) -> {
            while (made[0] < times.length && times[made[0]] <= now) {
                made[0]++;
            }
            System.arraycopy(states[made[0]], 0, values, 0, values.length);
        };
    }
}
