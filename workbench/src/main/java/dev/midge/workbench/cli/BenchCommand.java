package dev.midge.workbench.cli;

import dev.midge.dft.config.Tree;
import dev.midge.host.control.Controller;
import dev.midge.host.control.MadeUpInputs;
import dev.midge.host.control.Outputs;
import dev.midge.host.control.Vehicle;
import dev.midge.host.safety.FaultReport;
import dev.midge.workbench.board.Benchmark;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import org.tinylog.Logger;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "bench", description = "Time an architecture's step.")
final class BenchCommand implements Runnable {
    @Parameters(
            paramLabel = "ARCH",
            description = "An architecture, or a vehicle, which then gets a new made-up frame every step.")
    private Path file = Path.of("");

    @Option(names = "--json", description = "Print JSON.")
    private boolean json;

    @Mixin
    private ConfigOptions tuning = new ConfigOptions();

    @Override
    public void run() {
        Tree.Keys tree = tuning.load(file);
        Benchmark benchmark;
        if (Vehicle.describedBy(tree)) {
            Controller controller = new Controller(Configs.vehicle(tree));
            MadeUpInputs inputs = new MadeUpInputs(controller.vehicle());
            FaultReport report = new Outputs(controller.vehicle()).report();
            benchmark = new Benchmark(controller.brain(), () -> controller.sense(inputs.next(), report));
        } else {
            benchmark = new Benchmark(Configs.architecture(tree), () -> {});
        }
        Benchmark.Result result = benchmark.run(tuning.kernels, Logger::warn);
        if (json) {
            Map<String, Object> fields = new LinkedHashMap<>();
            fields.put("kernels", result.kernels());
            fields.put("us_per_step", result.microsPerStep());
            fields.put("us_per_step_all_active", result.microsAllActive());
            fields.put("p99_us", result.p99Micros());
            fields.put("bytes_per_step", result.bytesPerStep());
            fields.put("elements", result.microsByElement());
            Console.json(fields);
            return;
        }
        Console.print(
                "%.3f us a step, %.3f with every cell active, p99 %.3f us, %.1f bytes a step, %s kernels",
                result.microsPerStep(),
                result.microsAllActive(),
                result.p99Micros(),
                result.bytesPerStep(),
                result.kernels());
        result.microsByElement().forEach((name, micros) -> Console.print("%10.3f us  %s", micros, name));
    }
}
