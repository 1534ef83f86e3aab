package dev.midge.host.runtime;

import static org.assertj.core.api.Assertions.assertThat;

import dev.midge.dft.config.ConfigFile;
import dev.midge.host.control.Controller;
import dev.midge.host.control.Vehicle;
import dev.midge.host.log.read.Comparison;
import dev.midge.host.log.read.LogReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** What a log holds, and how it replays. */
record Contents(List<Long> ticks, List<String> events, List<String> flaws, Comparison replay) {
    static Contents of(Path file) {
        List<Long> ticks = new ArrayList<>();
        List<String> events = new ArrayList<>();
        try (LogReader log = new LogReader(file);
                LogReader again = new LogReader(file)) {
            while (log.next()) {
                ticks.add(log.tick().number());
                log.tick().events().forEach(event -> events.add(event.text()));
            }
            Controller controller =
                    new Controller(Vehicle.read(ConfigFile.parse(log.manifest().config(), "log")));
            return new Contents(ticks, events, log.flaws(), new Replay(again, controller.vehicle(), true).run());
        }
    }

    Contents replaysExactly() {
        assertThat(replay.firstElement()).isEmpty();
        assertThat(replay.firstOutput()).isEmpty();
        return this;
    }
}
