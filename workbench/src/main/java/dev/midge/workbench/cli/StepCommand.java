package dev.midge.workbench.cli;

import dev.midge.dft.config.Place;
import dev.midge.dft.engine.Architecture;
import dev.midge.dft.engine.Block;
import dev.midge.dft.engine.Port;
import dev.midge.dft.signal.Signal;
import dev.midge.sim.experiment.Csv;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;
import org.tinylog.Logger;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "step",
        description = "Step an architecture, and print step,element,v0,v1,... for each field's activation.")
final class StepCommand implements Runnable {
    @Parameters(paramLabel = "ARCH", description = "An architecture, or a vehicle, whose sensors then read 0.")
    private Path file = Path.of("");

    @Option(names = "--steps", paramLabel = "N", required = true, description = "How many steps to take.")
    private long steps;

    @Option(
            names = "--dump",
            paramLabel = "STEP",
            split = ",",
            description = "The steps after which to print (default: the last).")
    private List<Long> dump = new ArrayList<>();

    @Mixin
    private ConfigOptions tuning = new ConfigOptions();

    @Mixin
    private SaveWeightsOption learned = new SaveWeightsOption();

    @Override
    public void run() {
        TreeSet<Long> wanted = new TreeSet<>(dump.isEmpty() ? List.of(steps) : dump);
        if (steps < 0) {
            throw Place.of("--steps").problem("must be 0 or more, but is " + steps);
        }
        if (wanted.first() < 0 || wanted.last() > steps) {
            throw Place.of("--dump").problem("every step must be from 0 to --steps, which is " + steps);
        }
        Architecture architecture = Configs.architecture(tuning.load(file));
        learned.check(architecture);
        architecture.use(tuning.kernels.resolve(Logger::warn));
        architecture.startThreads();
        long done = 0;
        for (long step : wanted) {
            for (; done < step; done++) {
                architecture.step();
            }
            architecture
                    .elements()
                    .forEach(block -> block.find(Port.ACTIVATION).ifPresent(signal -> print(step, block, signal)));
        }
        for (; done < steps; done++) {
            architecture.step();
        }
        learned.save(architecture);
    }

    private static void print(long step, Block block, Signal activation) {
        StringBuilder row = new StringBuilder().append(step).append(',').append(Csv.text(block.name()));
        for (float value : activation.values()) {
            row.append(',').append(Csv.number(value));
        }
        Console.OUT.println(row);
    }
}
