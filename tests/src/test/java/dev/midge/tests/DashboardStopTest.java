package dev.midge.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.midge.actuators.mavlink.transport.Url;
import dev.midge.dft.config.BadInputException;
import dev.midge.dft.config.ConfigFile;
import dev.midge.dft.config.Place;
import dev.midge.dft.kernel.Kernels;
import dev.midge.host.control.Inputs;
import dev.midge.host.control.Outputs;
import dev.midge.host.control.Vehicle;
import dev.midge.host.control.VehicleIo;
import dev.midge.host.log.write.TickRecorder;
import dev.midge.host.runtime.VehicleRuntime;
import dev.midge.host.safety.Mode;
import dev.midge.host.sensor.Pace;
import dev.midge.host.sensor.Threads;
import dev.midge.host.sensor.VirtualClock;
import dev.midge.host.telemetry.FeedClient;
import dev.midge.host.telemetry.FeedPort;
import dev.midge.workbench.dashboard.ControllerSource;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Another client holds the feed throughout, so the dashboard that stops never has a replica. */
class DashboardStopTest implements VehicleIo {
    private final Vehicle vehicle = Vehicle.read(ConfigFile.parse(
            "format: 1\nstep: 20ms\nbrain: {go: {type: constant, value: 0.5}}\noutputs: {left: {from: go}}", "test"));
    private final Pace pace = new Pace(20);
    private final VehicleRuntime loop = new VehicleRuntime(vehicle, this, this, new VirtualClock(pace));
    private final Optional<String> token = Optional.of("0123456789abcdef");
    private final FeedPort port = new FeedPort(new Url(Url.Kind.TCP, "127.0.0.1", 0, Place.of("test")), token);
    private final Url url = Url.parse("tcp://:" + port.port(), Place.of("test"));
    private volatile float command;
    private volatile boolean stuck;
    private Thread thread;
    private FeedClient other;
    private ControllerSource dashboard;

    @Override
    public boolean sense(Inputs inputs) {
        return true;
    }

    @Override
    public void act(Outputs outputs) {
        command = stuck ? command : outputs.commands()[0];
    }

    @Override
    public boolean atRest() {
        return command == 0;
    }

    @BeforeEach
    void drive() throws IOException {
        loop.serveDashboard(port, new TickRecorder(loop.controller(), "test", "sim", List.of()), Optional.of(pace));
        thread = Threads.start("test-loop", () -> loop.run(Long.MAX_VALUE));
        loop.commands().await(loop.arm(0));
        other = new FeedClient(url, token);
        dashboard = new ControllerSource(url, token, Vehicle.ELEMENTS, Kernels::plain, note -> {});
        assertThat(command).isPositive();
    }

    @AfterEach
    void end() throws IOException {
        dashboard.close();
        other.close();
        loop.stop();
        pace.release();
        Threads.join(thread);
        loop.close();
        port.close();
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aStopReturnsOnceTheOutputsAreSafe(boolean paused) {
        pace.pause(paused);
        assertThatThrownBy(dashboard::flight).isInstanceOf(BadInputException.class);
        assertThat(dashboard.stop()).isTrue();
        assertThat(command).isZero();
        assertThat(loop.status().mode()).isEqualTo(Mode.STOPPED);
    }

    @Test
    void aStopThatIsNotConfirmedSaysSoAndCanBeRepeated() {
        stuck = true;
        assertThatThrownBy(dashboard::stop).hasMessageContainingAll("NOT confirmed", "a motor may still turn");
        stuck = false;
        assertThat(dashboard.stop()).isTrue();
    }

    @Test
    void aStopNeedsTheTokenToo() {
        assertThatThrownBy(() -> FeedClient.stop(url, Optional.empty())).hasMessageContaining("token");
        assertThat(command).isPositive();
    }
}
