package dev.midge.host.runtime;

import static org.assertj.core.api.Assertions.assertThat;

import dev.midge.host.Toy;
import dev.midge.host.command.Command;
import dev.midge.host.command.CommandResult;
import dev.midge.host.command.Order;
import dev.midge.host.command.VehicleCommands;
import dev.midge.host.control.Inputs;
import dev.midge.host.control.Outputs;
import dev.midge.host.control.VehicleIo;
import dev.midge.host.log.read.LogReader;
import dev.midge.host.log.read.LoggedTick;
import dev.midge.host.log.write.Recording;
import dev.midge.host.safety.Mode;
import dev.midge.host.sensor.Threads;
import dev.midge.host.sensor.VirtualClock;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Commands that meet, on outputs that are held back until they are energised, as a PCA9685's are. */
class CommandHandlerTest implements VehicleIo {
    private final VirtualClock clock = new VirtualClock();
    private final VehicleRuntime runtime = new VehicleRuntime(Toy.vehicle(), this, this, clock);
    private boolean energised;
    private long escsReadyNanos;
    private boolean blind;
    private boolean stuck;

    @Override
    public boolean sense(Inputs inputs) {
        if (!blind) {
            inputs.sample(0).values()[0] = inputs.tick() % 2;
            inputs.sample(0).stamp(inputs.timeNanos());
        }
        return true;
    }

    @Override
    public void act(Outputs outputs) {}

    @Override
    public void energise(boolean on) {
        energised = on;
    }

    @Override
    public long armingLeftNanos() {
        return Math.max(0, escsReadyNanos - clock.nanos());
    }

    @Override
    public boolean atRest() {
        return !stuck;
    }

    private Command send(Order order) {
        return new VehicleCommands(runtime.commands(), Command.Source.ORDER).send(order);
    }

    private void ticks(int count) {
        clock.sleepUntil(clock.nanos() + 1);
        runtime.run(count * Toy.STEP);
    }

    @Test
    void noCommandOverwritesAnother() {
        List<Command> sent = Stream.of(Order.STOP, Order.ARM, Order.HOLD, Order.QUIT)
                .map(this::send)
                .toList();
        ticks(5);
        assertThat(sent)
                .map(Command::answer)
                .containsExactly(
                        CommandResult.DONE, CommandResult.STOPPED, CommandResult.NO_MISSION_SENSOR, CommandResult.DONE);
    }

    @Test
    void aDisarmCallsOffAnArmingThatWaitsForItsEscs() {
        escsReadyNanos = 10 * Toy.STEP;
        Command arm = send(Order.ARM);
        ticks(3);
        assertThat(energised).isTrue();
        assertThat(arm.answer()).isEqualTo(CommandResult.WAITING);
        send(Order.DISARM);
        ticks(20);
        assertThat(arm.answer()).isEqualTo(CommandResult.CANCELLED);
        assertThat(runtime.status().everArmed() || energised).isFalse();
    }

    @Test
    void anArmingThatFailsItsChecksSaysSoAndEndsThePulses() {
        blind = true;
        Command arm = send(Order.ARM);
        ticks(40);
        assertThat(arm.answer()).isEqualTo(CommandResult.CHECKS_FAILED);
        assertThat(energised).isFalse();
    }

    @Test
    void aStopIsTakenAtOnceBehindAFloodOfOtherCommands() {
        send(Order.ARM);
        ticks(2);
        VehicleCommands flood = new VehicleCommands(runtime.commands(), Command.Source.DASHBOARD);
        IntStream.range(0, 2000).forEach(i -> flood.tune(0, 1));
        assertThat(flood.tune(0, 1).answer()).isEqualTo(CommandResult.BUSY);
        send(Order.STOP);
        ticks(1);
        assertThat(runtime.status().mode()).isEqualTo(Mode.STOPPED);
        ticks(100);
        assertThat(runtime.commands().unanswered()).isZero();
    }

    @Test
    void armsAndDisarmsThatRaceNeverLeaveItArmedWithItsPulsesOff() {
        int[] ticksByState = new int[3];
        runtime.listen(
                (inputs, outputs, late, busy) -> ticksByState[!outputs.mode().moving() ? 0 : energised ? 1 : 2]++);
        List<Thread> senders = Stream.of(Order.ARM, Order.DISARM, Order.ARM)
                .map(order -> Threads.start("test-sender", () -> {
                    VehicleCommands commands = new VehicleCommands(runtime.commands(), Command.Source.ORDER);
                    IntStream.range(0, 200).forEach(i -> commands.ask(order));
                }))
                .toList();
        while (senders.stream().anyMatch(Thread::isAlive)) {
            ticks(10);
        }
        assertThat(ticksByState[0]).isPositive();
        assertThat(ticksByState[1]).isPositive();
        assertThat(ticksByState[2]).isZero();
        assertThat(runtime.commands().unanswered()).isZero();
    }

    @Test
    void theLogHasEachCommandWithItsSourceTimeAndOutcome(@TempDir Path folder) {
        Path file = folder.resolve("commands.mcap");
        runtime.record(Recording.into(file, runtime.controller(), "test", "run", List.of()), true);
        clock.sleepUntil(5);
        send(Order.ARM);
        new VehicleCommands(runtime.commands(), Command.Source.DASHBOARD).tune(0, Float.NaN);
        send(Order.QUIT);
        ticks(5);
        runtime.close();
        List<LoggedTick.Answer> answers = new ArrayList<>();
        try (LogReader log = new LogReader(file)) {
            while (log.next()) {
                answers.addAll(log.tick().answers());
            }
        }
        assertThat(answers)
                .containsExactly(
                        new LoggedTick.Answer(5, "order", "arm", "done"),
                        new LoggedTick.Answer(5, "dashboard", "tune", "out-of-range"),
                        new LoggedTick.Answer(5, "order", "quit", "still-armed"));
    }

    @ParameterizedTest
    @CsvSource({"STOP, 10, DONE", "DISARM, 10, DONE", "STOP, 200, NOT_SAFE", "DISARM, 200, NOT_SAFE"})
    void aHaltIsDoneOnlyOnceTheOutputsAreConfirmedSafe(Order order, int stuckTicks, CommandResult expected) {
        send(Order.ARM);
        ticks(2);
        stuck = true;
        Command halt = send(order);
        ticks(2);
        assertThat(runtime.status().moving() || runtime.status().safe()).isFalse();
        assertThat(halt.answer()).isEqualTo(CommandResult.WAITING);
        ticks(stuckTicks);
        stuck = false;
        ticks(2);
        assertThat(halt.answer()).isEqualTo(expected);
        assertThat(runtime.status().safe()).isTrue();
    }

    @Test
    void aStopDoesNotWaitBehindADisarmThatIsNotConfirmedButAnArmDoes() {
        stuck = true;
        send(Order.DISARM);
        Command arm = send(Order.ARM);
        ticks(10);
        assertThat(arm.answer()).isEqualTo(CommandResult.WAITING);
        send(Order.STOP);
        ticks(1);
        assertThat(runtime.status().mode()).isEqualTo(Mode.STOPPED);
        stuck = false;
        ticks(3);
        assertThat(arm.answer()).isEqualTo(CommandResult.CANCELLED);
    }

    @Test
    void anArmThatIsReadJustAfterAFreezeHasExpired() {
        VehicleCommands station = new VehicleCommands(runtime.commands(), Command.Source.GROUND_STATION);
        List<Command> arms = new ArrayList<>();
        runtime.listen((inputs, outputs, late, busy) -> {
            if (inputs.tick() == 5) {
                clock.sleepUntil(clock.nanos() + 3_000_000_000L);
            } else if (inputs.tick() == 10) {
                arms.add(station.send(Order.ARM));
            }
        });
        ticks(250);
        assertThat(arms.get(0).answer()).isEqualTo(CommandResult.EXPIRED);
        assertThat(runtime.status().everArmed()).isFalse();
        Command fresh = station.send(Order.ARM);
        ticks(3);
        assertThat(fresh.answer()).isEqualTo(CommandResult.DONE);
    }

    @Test
    void theEndsOfALimitCannotBeTunedPastEachOtherEvenInOneTick() {
        VehicleRuntime limited = new VehicleRuntime(
                Toy.vehicle("brain.cap={type: limit, from: wish, range: [0, 0.5]}"), this, this, clock);
        List<String> keys = limited.controller().brain().parameters();
        int lower = keys.indexOf("brain.cap.range.0");
        int upper = keys.indexOf("brain.cap.range.1");
        VehicleCommands tuner = new VehicleCommands(limited.commands(), Command.Source.DASHBOARD);
        List<Command> sent = List.of(tuner.tune(lower, 0.6f), tuner.tune(lower, 0.4f), tuner.tune(upper, 0.3f));
        limited.run(5 * Toy.STEP);
        assertThat(sent)
                .map(Command::answer)
                .containsExactly(CommandResult.OUT_OF_RANGE, CommandResult.DONE, CommandResult.OUT_OF_RANGE);
        assertThat(limited.controller().brain().signal("cap").get()).isBetween(0.4f, 0.5f);
    }
}
