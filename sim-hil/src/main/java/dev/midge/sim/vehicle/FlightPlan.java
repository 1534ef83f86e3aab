package dev.midge.sim.vehicle;

import dev.midge.dft.config.Param;
import dev.midge.dft.config.Schema;
import dev.midge.dft.config.Settings;
import dev.midge.dft.math.Trig;
import java.util.List;

/** A body that is carried along a prescribed path, so that a sensor and its brain can be tested alone. */
public final class FlightPlan implements Body {
    private static final Param<Double> FOR = Param.number("for", "1ms", "1000h", "How long it lasts.");
    private static final Param<Double> SPEED =
            Param.number("speed", "0", "1000m/s", "The speed over the ground.").orElse("0");
    private static final Param<Double> BEARING = Param.number(
                    "bearing", "-720deg", "720deg", "The direction of travel, clockwise from the nose.")
            .orElse("0");
    private static final Param<Double> TURN = Param.number(
                    "turn", "-720deg/s", "720deg/s", "The rate of turn, clockwise.")
            .orElse("0");
    private static final Param<Double> CLIMB = Param.number(
                    "climb", "-100m/s", "100m/s", "The rate of climb. It stops at the ground.")
            .orElse("0");
    private static final Param<Double> BOB = Param.number(
                    "bob", "0", "1km", "The amplitude of a sine wave that is added to the height.")
            .orElse("0");
    private static final Param<Double> PERIOD =
            Param.number("bob-period", "100ms", "1000s", "That wave's period.").orElse("2s");
    private static final Param<List<Settings>> LEGS = Param.section(
                    "legs",
                    new Schema("leg", "One part of a flight plan.", FOR, SPEED, BEARING, TURN, CLIMB, BOB, PERIOD),
                    "Flown in turn; after the last it stands still.")
            .list(1, 4096);

    public static final BodyType TYPE = new BodyType(
            new Schema("flight-plan", "It follows a prescribed path, and heeds neither outputs nor wind.", LEGS),
            List.of(),
            (settings, pose, wind) -> new FlightPlan(settings, pose));

    private record Leg(
            double seconds, double speed, double bearing, double turn, double climb, double bob, double period) {
        /** The height gained since the leg began. */
        double rise(double time) {
            return climb * time + bob * Trig.sin(2 * Math.PI * time / period);
        }
    }

    private final Pose pose;
    private final Leg[] legs;
    private int current;
    private double secondsInLeg;

    private FlightPlan(Settings settings, Pose pose) {
        this.pose = pose;
        legs = settings.get(LEGS).stream()
                .map(leg -> new Leg(
                        leg.get(FOR),
                        leg.get(SPEED),
                        leg.get(BEARING),
                        leg.get(TURN),
                        leg.get(CLIMB),
                        leg.get(BOB),
                        leg.get(PERIOD)))
                .toArray(Leg[]::new);
    }

    @Override
    public void advance(float[] commands, double seconds) {
        double left = seconds;
        while (current < legs.length && secondsInLeg + left >= legs[current].seconds()) {
            double rest = legs[current].seconds() - secondsInLeg;
            fly(legs[current++], rest);
            left -= rest;
            secondsInLeg = 0;
        }
        if (current < legs.length) {
            fly(legs[current], left);
        }
    }

    private void fly(Leg leg, double seconds) {
        double course = pose.yaw + leg.bearing() + leg.turn() * seconds / 2;
        pose.north += seconds * leg.speed() * Trig.cos(course);
        pose.east += seconds * leg.speed() * Trig.sin(course);
        pose.yaw = Trig.wrap(pose.yaw + seconds * leg.turn());
        pose.down = Math.min(0, pose.down - leg.rise(secondsInLeg + seconds) + leg.rise(secondsInLeg));
        secondsInLeg += seconds;
    }
}
