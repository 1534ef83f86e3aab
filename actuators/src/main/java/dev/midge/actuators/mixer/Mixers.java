package dev.midge.actuators.mixer;

import dev.midge.dft.config.Param;
import dev.midge.dft.config.Range;
import dev.midge.dft.config.Reference;
import dev.midge.dft.config.Schema;
import dev.midge.dft.config.Settings;
import dev.midge.dft.config.Tunable;
import dev.midge.dft.engine.Element;
import dev.midge.dft.engine.ElementType;
import dev.midge.dft.engine.Knob;
import dev.midge.dft.engine.SimpleType;
import dev.midge.dft.engine.Wiring;
import dev.midge.dft.signal.Signal;
import java.util.List;

/** The mixer elements. When the motors cannot give all that is asked, each gives up speed and keeps the turn. */
public final class Mixers {
    private static final Param<Reference> FORWARD = Param.signal("forward", "The push ahead, from -1 to 1.");
    private static final Param<Reference> TURN = Param.signal("turn", "The turn to the right, from -1 to 1.");
    private static final Param<Reference> CLIMB = Param.signal("climb", "The push upwards, from -1 to 1.");
    private static final Schema DIFFERENTIAL = new Schema(
            "differential-mixer",
            "Two motors side by side. It keeps the turn when they saturate. Outputs: `left`, `right`.",
            FORWARD,
            TURN);
    private static final Schema BLIMP = DIFFERENTIAL.extend(
            "blimp-mixer", "A differential mixer and a lift propeller. Outputs: `left`, `right`, `lift`.", CLIMB);

    private static final Param<Tunable> EASING = Param.tunable(
                    "easing", Range.of("0", "1"), "The share of the throttle that is given up at full lock.")
            .orElse("0.5");
    private static final Schema STEERING = DIFFERENTIAL.extend(
            "steering-mixer",
            "A car. It eases the throttle in a turn, and steers the other way in reverse. Outputs: `steering`, `throttle`.",
            EASING);

    /** For a catalogue. */
    public static final List<ElementType> TYPES = List.of(
            SimpleType.ofScalars(DIFFERENTIAL, Mixers::differential, "left", "right"),
            SimpleType.ofScalars(BLIMP, Mixers::blimp, "left", "right", "lift"),
            SimpleType.ofScalars(STEERING, Mixers::steering, "steering", "throttle"));

    private Mixers() {}

    private static Element steering(Settings settings, Wiring wiring) {
        Signal forward = wiring.scalar(settings.get(FORWARD));
        Signal turn = wiring.scalar(settings.get(TURN));
        Knob easing = wiring.knob(settings.get(EASING));
        Signal steering = wiring.output("steering");
        Signal throttle = wiring.output("throttle");
        return kernels -> {
            float lock = within(turn.get(), 1);
            steering.set(forward.get() < 0 ? -lock : lock);
            throttle.set(within(forward.get(), 1 - easing.get() * Math.abs(lock)));
        };
    }

    private static Element differential(Settings settings, Wiring wiring) {
        Signal forward = wiring.scalar(settings.get(FORWARD));
        Signal turn = wiring.scalar(settings.get(TURN));
        Signal left = wiring.output("left");
        Signal right = wiring.output("right");
        return kernels -> {
            float difference = within(turn.get(), 1);
            float common = within(forward.get(), 1 - Math.abs(difference));
            left.set(common + difference);
            right.set(common - difference);
        };
    }

    private static Element blimp(Settings settings, Wiring wiring) {
        Element sides = differential(settings, wiring);
        Signal climb = wiring.scalar(settings.get(CLIMB));
        Signal lift = wiring.output("lift");
        return kernels -> {
            sides.step(kernels);
            lift.set(within(climb.get(), 1));
        };
    }

    private static float within(float value, float limit) {
        return Math.max(-limit, Math.min(limit, value));
    }
}
