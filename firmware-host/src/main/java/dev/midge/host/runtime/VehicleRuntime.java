package dev.midge.host.runtime;

import dev.midge.host.command.Command;
import dev.midge.host.command.CommandQueue;
import dev.midge.host.command.Order;
import dev.midge.host.command.VehicleCommands;
import dev.midge.host.control.Controller;
import dev.midge.host.control.InputSource;
import dev.midge.host.control.Inputs;
import dev.midge.host.control.OutputSink;
import dev.midge.host.control.Outputs;
import dev.midge.host.control.Status;
import dev.midge.host.control.TickListener;
import dev.midge.host.control.Vehicle;
import dev.midge.host.log.write.Recording;
import dev.midge.host.log.write.TickRecorder;
import dev.midge.host.mission.Mission;
import dev.midge.host.mission.Navigator;
import dev.midge.host.safety.Fault;
import dev.midge.host.sensor.Clock;
import dev.midge.host.sensor.Pace;
import dev.midge.host.sensor.SensorType;
import dev.midge.host.sensor.Threads;
import dev.midge.host.telemetry.FeedPort;
import dev.midge.host.telemetry.GroundStation;
import dev.midge.host.telemetry.LiveFeed;
import dev.midge.host.telemetry.StationSettings;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;

/**
 * The one assembly of a vehicle: its controller and command queue between a source of inputs and a sink, with its log
 * and its services. A board, the simulator, hardware in the loop and a replay differ only in those ends and the clock.
 *
 * <p>Ticks lie on a grid of whole nanoseconds. A slot that has passed is skipped and counted, never made up for. However
 * the loop ends, the last outputs are the safe ones.
 */
public final class VehicleRuntime implements AutoCloseable {
    private final Controller controller;
    private final OutputSink sink;
    private final Clock clock;
    private final CommandQueue commands;
    private final CommandHandler handler;
    private final Status status;
    private final Inputs inputs;
    private final Outputs outputs;
    private final Outputs safe;
    private final long stepNanos;
    private final List<InputSource> sources = new ArrayList<>();
    private final List<TickListener> listeners = new ArrayList<>();
    private final Deque<Runnable> closers = new ArrayDeque<>();
    private volatile boolean stopping;
    private long tick;
    private long slot;

    /** A disarmed vehicle. Add what else it needs, and then {@link #run} it. */
    public VehicleRuntime(Vehicle vehicle, InputSource source, OutputSink sink, Clock clock) {
        this.sink = sink;
        this.clock = clock;
        controller = new Controller(vehicle);
        commands = new CommandQueue(clock);
        handler = new CommandHandler(commands, controller, sink);
        status = new Status(controller);
        inputs = new Inputs(vehicle);
        outputs = new Outputs(vehicle);
        safe = new Outputs(vehicle);
        stepNanos = vehicle.stepNanos();
        sources.add(source);
        listeners.add(status);
    }

    /** The controller. */
    public Controller controller() {
        return controller;
    }

    /** The latest tick, for any thread. */
    public Status status() {
        return status;
    }

    /** The way in for commands, from any thread. */
    public CommandQueue commands() {
        return commands;
    }

    /** Adds a source, which senses after those before it. */
    public void add(InputSource source) {
        sources.add(source);
    }

    /** Adds a listener. */
    public void listen(TickListener listener) {
        listeners.add(listener);
    }

    /** Has the first tick start a mission; or refuses it, with every reason. */
    public void load(Mission mission) {
        Navigator navigator = controller.navigator().orElseThrow();
        navigator.check(mission);
        navigator.offer(mission);
        new VehicleCommands(commands, Command.Source.START).send(Order.LOAD_MISSION);
    }

    /** Arms as soon as the pre-arm checks pass, if they do within so long. */
    public Command arm(long patienceNanos) {
        return new VehicleCommands(commands, Command.Source.START).arm(patienceNanos);
    }

    /** Makes home the place where it is armed, if it has a GPS. Some sources {@code knowGround}, and count heights from it. */
    public Optional<HomeKeeper> keepHome(boolean knowGround) {
        Optional<HomeKeeper> keeper =
                controller.vehicle().indexOf(SensorType.GPS).map(gps -> new HomeKeeper(gps, knowGround));
        keeper.ifPresent(this::add);
        keeper.ifPresent(this::listen);
        return keeper;
    }

    /** Records every tick, until it is closed. Only a loop that keeps no real time can afford to be {@code patient} with the disk. */
    public void record(Recording recording, boolean patient) {
        closers.push(recording::close);
        listen(
                patient
                        ? recording.recorder().writingInStep()
                        : recording.recorder().started());
    }

    /** Serves the ground station of the config, if it has one. {@code wall} times its protocol. */
    public Optional<GroundStation> serveStation(Clock wall) {
        return StationSettings.of(controller.vehicle()).map(settings -> {
            GroundStation station = new GroundStation(settings, controller, status, commands, sink::troubles, wall);
            closers.push(station::close);
            add(station);
            listen(station);
            return station;
        });
    }

    /** Serves a dashboard. With a {@code pace} that may also pause the loop, or end it for a restart. */
    public LiveFeed serveDashboard(FeedPort port, TickRecorder ticks, Optional<Pace> pace) {
        LiveFeed feed = new LiveFeed(port, ticks, commands, pace, this::stop);
        closers.push(feed::close);
        listen(feed);
        return feed;
    }

    /** Makes {@link #run} return, from any thread. */
    public void stop() {
        stopping = true;
    }

    /** Runs from the clock's next slot until the time is up, the inputs end, or it is told to stop or quit. */
    public void run(long durationNanos) {

        slot = -Math.floorDiv(-clock.nanos(), stepNanos);
        long first = slot;
        try {
            boolean going = true;
            while (going && !stopping && !handler.quitting() && (slot - first) * stepNanos < durationNanos) {
                going = tick();
            }
        } finally {
            sink.rest(safe, clock.nanos());
        }
    }

    private boolean tick() {
        clock.sleepUntil(slot * stepNanos);
        long woke = clock.nanos();
        long skipped = woke / stepNanos - slot;
        slot += skipped;
        inputs.begin(tick, slot * stepNanos, (int) Math.min(Integer.MAX_VALUE, skipped));
        inputs.alarm(Fault.THREAD_FAILURE.when(Threads.failed()));
        for (int i = 0; i < sources.size(); i++) {
            if (!sources.get(i).sense(inputs)) {
                return false;
            }
        }
        handler.take(inputs);
        controller.step(inputs, outputs);
        sink.act(outputs);
        long busy = clock.nanos() - woke;
        handler.decide(inputs, outputs);
        for (int i = 0; i < listeners.size(); i++) {
            listeners.get(i).ticked(inputs, outputs, woke - slot * stepNanos, busy);
        }
        handler.answer(outputs);
        tick++;
        slot++;
        return true;
    }

    /** Closes the log and the services. */
    @Override
    public void close() {
        while (!closers.isEmpty()) {
            closers.pop().run();
        }
    }
}
