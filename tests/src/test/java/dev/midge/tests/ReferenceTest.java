package dev.midge.tests;

import static org.assertj.core.api.Assertions.assertThat;

import dev.midge.actuators.motor.Motors;
import dev.midge.dft.config.Catalogue;
import dev.midge.dft.config.Param;
import dev.midge.dft.config.Schema;
import dev.midge.dft.engine.Blueprint;
import dev.midge.host.control.Vehicle;
import dev.midge.host.log.write.LogSettings;
import dev.midge.host.safety.Effect;
import dev.midge.host.safety.Output;
import dev.midge.host.sensor.driver.Devices;
import dev.midge.host.telemetry.AutopilotSettings;
import dev.midge.host.telemetry.StationSettings;
import dev.midge.sim.Bodies;
import dev.midge.sim.Scenario;
import dev.midge.sim.SensorModels;
import dev.midge.sim.experiment.Keys;
import dev.midge.sim.sensor.SensorModelType;
import dev.midge.sim.world.Thing;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The reference page comes from the declarations. To write it anew, run this test with -Dmidge.rewrite. */
class ReferenceTest {
    private final StringBuilder page = new StringBuilder();
    private final Set<Schema> nested = new LinkedHashSet<>();

    @Test
    void theReferencePageIsCurrent() throws IOException {
        page.append("# Every key\n\nEvery key of a config. This page is generated from the declarations in the code; ")
                .append(
                        "[config.md](config.md) explains the syntax.\nA *tunable* number may also be `{from: signal}`.\n");
        chapter(
                "The file",
                Stream.of(
                        Vehicle.SCHEMA,
                        Output.SCHEMA,
                        Effect.SCHEMA,
                        LogSettings.SCHEMA,
                        AutopilotSettings.SCHEMA,
                        StationSettings.SCHEMA));
        chapter("Sensors (`type`)", schemas(Devices.SENSORS));
        chapter("Elements (`type`)", Stream.concat(Stream.of(Blueprint.PACING), schemas(Vehicle.ELEMENTS)));
        chapter(
                "Hardware (`device`)",
                Stream.of(
                                schemas(Devices.CATALOGUE),
                                schemas(Motors.CATALOGUE),
                                Stream.of(AutopilotSettings.DEVICE_SCHEMA))
                        .flatMap(s -> s));
        chapter(
                "Simulation",
                Stream.of(
                                Stream.of(Scenario.SCHEMA, Thing.SCHEMA),
                                schemas(Bodies.CATALOGUE),
                                SensorModels.ALL.stream().map(SensorModelType::schema))
                        .flatMap(s -> s));
        chapter("Experiments", Keys.schemas().stream());
        chapter("Parts", List.copyOf(nested).stream());
        Path file = Project.ROOT.resolve("docs/reference/keys.md");
        if (Boolean.getBoolean("midge.rewrite")) {
            Files.writeString(file, page);
        }
        assertThat(Files.readString(file)).isEqualTo(page.toString());
    }

    private static Stream<Schema> schemas(Catalogue<?> catalogue) {
        return catalogue.entries().stream().map(Catalogue.Entry::schema);
    }

    private void chapter(String title, Stream<Schema> schemas) {
        page.append("\n## ").append(title).append('\n');
        schemas.forEach(schema -> {
            page.append("\n### %s\n\n%s\n\n| Key | Values | Default | Meaning |\n|---|---|---|---|\n"
                    .formatted(schema.name(), schema.help()));
            for (Param<?> param : schema.params()) {
                String fallback =
                        param.fallback().map(yaml -> "`" + yaml + "`").orElse(param.required() ? "required" : "none");
                page.append("| `%s` | %s | %s | %s |\n".formatted(param.key(), param.kind(), fallback, param.help()));
                collect(param);
            }
        });
    }

    private void collect(Param<?> param) {
        param.nested().filter(nested::add).ifPresent(schema -> schema.params().forEach(this::collect));
    }
}
