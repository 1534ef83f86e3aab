package dev.midge.workbench.cli;

import dev.midge.dft.config.Place;
import dev.midge.dft.importer.Importer;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "import", description = "Print a cedar or cosivina file as YAML. It lists every step that midge lacks.")
final class ImportCommand implements Runnable {
    private static final Pattern SENSOR = Pattern.compile("(.+?)(?::(\\d{1,5}(?:x\\d{1,5}){0,3}))?");

    @Parameters(paramLabel = "FILE", description = "A cedar or cosivina JSON file.")
    private Path file = Path.of("");

    @Option(
            names = "--sensor",
            paramLabel = "STEP=SIGNAL[:ROWSxCOLUMNS]",
            description = "Replace a step by a sensor's signal, stretched to a size if one is given.")
    private Map<String, String> sensors = new HashMap<>();

    @Option(
            names = "--output",
            paramLabel = "STEP=NAME",
            description = "Replace a step by an output, which gets the step's input.")
    private Map<String, String> outputs = new HashMap<>();

    @Override
    public void run() {
        Map<String, Importer.Binding> bindings = new HashMap<>();
        outputs.forEach((step, name) -> bindings.put(step, new Importer.Binding(true, name, List.of())));
        sensors.forEach((step, text) -> {
            Matcher sensor = SENSOR.matcher(text);
            if (!sensor.matches()) {
                throw Place.of("--sensor").problem("name a signal, as in 'new Picture=camera:30x40'");
            }
            Stream<String> lengths = Stream.ofNullable(sensor.group(2)).flatMap(Pattern.compile("x")::splitAsStream);
            List<Integer> sizes = lengths.map(Integer::valueOf).toList();
            bindings.put(step, new Importer.Binding(false, sensor.group(1), sizes));
        });
        Importer.Imported imported = Importer.read(file, bindings);
        // A brain with bindings can be checked only inside its vehicle.
        if (bindings.isEmpty()) {
            Configs.architecture(imported.config());
        }
        Console.OUT.print(imported.yaml());
    }
}
