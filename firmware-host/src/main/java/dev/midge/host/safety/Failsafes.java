package dev.midge.host.safety;

import dev.midge.dft.config.Param;
import dev.midge.dft.config.Schema;
import dev.midge.dft.config.Settings;
import dev.midge.dft.config.Tree;
import dev.midge.host.sensor.Sensor;
import dev.midge.host.sensor.SensorType;
import dev.midge.host.sensor.Sticks;
import java.util.List;
import java.util.stream.Stream;

/** The checked {@code failsafes} section: the action that each fault, and the failure of each sensor, leads to. */
public final class Failsafes {
    private static final List<Param<Action>> KEYS =
            Fault.ALL.stream().map(Failsafes::key).toList();
    private static final Param<Tree.Keys> SENSORS = Param.named(
                    "sensors",
                    "An action for each sensor by name, for when it is stale or frozen. It comes before those two keys.")
            .orElse("{}");

    /** The keys of the section. */
    public static final Schema SCHEMA = new Schema(
            "failsafes",
            "What each fault leads to. The worst one present wins.",
            Stream.<Param<?>>concat(Stream.of(SENSORS), KEYS.stream()).toList());

    private final VehicleKind kind;
    private final Action[] actions;
    private final Action[] whenStale;
    private final Action[] whenFrozen;

    /** Refuses an action that is too mild for its fault, or that needs a navigator where there is none. */
    public Failsafes(Settings settings, List<Sensor> sensors, Rules rules) {
        VehicleKind found = VehicleKind.of(sensors);
        kind = rules == Rules.FORMAT_1 && found != VehicleKind.PLAIN ? VehicleKind.GROUND : found;
        actions = Fault.ALL.stream().map(fault -> action(settings, fault)).toArray(Action[]::new);
        Schema bySensor = new Schema(
                "sensor", "", sensors.stream().<Param<?>>map(Failsafes::key).toList());
        Settings chosen = bySensor.read(settings.get(SENSORS), settings.path() + "." + SENSORS.key());
        whenStale = sensors.stream()
                .map(sensor -> action(settings, chosen, sensor, Fault.STALE_SENSOR))
                .toArray(Action[]::new);
        whenFrozen = sensors.stream()
                .map(sensor -> action(settings, chosen, sensor, Fault.FROZEN_SENSOR))
                .toArray(Action[]::new);
        for (Sensor sensor : sensors) {
            if (sensor.type().equals(Sticks.TYPE) && chosen.states(key(sensor))) {
                actions[Fault.STICKS_LOST.ordinal()] = chosen.get(key(sensor));
            }
        }
    }

    private static Param<Action> key(Fault fault) {
        return Param.choice(
                        Param.word(fault),
                        Action.class,
                        "When " + fault.meaning() + "."
                                + (fault.hovering == fault.onGround
                                        ? ""
                                        : " If it hovers, by default `" + Param.word(fault.hovering) + "`.")
                                + (fault.onWing == fault.onGround
                                        ? ""
                                        : " On a wing, by default `" + Param.word(fault.onWing) + "`.")
                                + (fault.mildest == Action.WARN
                                        ? ""
                                        : " At least `" + Param.word(fault.mildest) + "`."))
                .orElse(Param.word(fault.onGround));
    }

    private static Param<Action> key(Sensor sensor) {
        return Param.choice(sensor.name(), Action.class, "").optional();
    }

    private Action action(Settings settings, Fault fault) {
        Param<Action> key = KEYS.get(fault.ordinal());
        Action action = settings.get(key);
        if (!settings.states(key)) {
            action = kind == VehicleKind.WING ? fault.onWing : kind == VehicleKind.HOVERING ? fault.hovering : action;
        }
        if (kind == VehicleKind.PLAIN && action.navigated() && action == fault.onGround) {
            return Action.FAILSAFE;
        }
        if (action.compareTo(fault.mildest) < 0 && !(kind == VehicleKind.WING && action == fault.onWing)) {
            throw settings.problem(key, "must be at least '" + Param.word(fault.mildest) + "'");
        }
        return possible(action, settings, key);
    }

    /** What hovers can go home without its battery's voltage, and stay put without its scanner. */
    private Action action(Settings settings, Settings chosen, Sensor sensor, Fault fault) {
        if (chosen.states(key(sensor))) {
            return possible(chosen.get(key(sensor)), chosen, key(sensor));
        }
        Action general = actions[fault.ordinal()];
        if (kind != VehicleKind.HOVERING || settings.states(KEYS.get(fault.ordinal()))) {
            return general;
        }
        return sensor.type().equals(SensorType.BATTERY)
                ? Action.RETURN
                : sensor.type().equals(SensorType.SCANNER) ? Action.HOLD : general;
    }

    private Action possible(Action action, Settings settings, Param<Action> key) {
        if (kind == VehicleKind.PLAIN && action.navigated()) {
            throw settings.problem(key, "needs a sensor of type mission, to hold, return or land");
        }
        return action;
    }

    /** What the vehicle can do. */
    public VehicleKind kind() {
        return kind;
    }

    /** The worst action that a tick's faults call for, of those in {@code counted}; with none, {@link Action#WARN}. */
    Action worst(FaultReport report, int counted) {
        int faults = report.faults() & counted;
        Action worst = Action.WARN;
        for (int rest = faults & ~Fault.OF_A_SENSOR; rest != 0; rest &= rest - 1) {
            worst = worst.or(actions[Integer.numberOfTrailingZeros(rest)]);
        }
        for (int i = 0; (faults & Fault.OF_A_SENSOR) != 0 && i < whenStale.length; i++) {
            worst = Fault.STALE_SENSOR.among(report.faultsOf(i)) ? worst.or(whenStale[i]) : worst;
            worst = Fault.FROZEN_SENSOR.among(report.faultsOf(i)) ? worst.or(whenFrozen[i]) : worst;
        }
        return worst;
    }
}
