package dev.midge.workbench.cli;

import dev.midge.dft.config.BadInputException;
import dev.midge.dft.config.ConfigFile;
import dev.midge.dft.config.Place;
import dev.midge.dft.config.Spelling;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.tinylog.Logger;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "init", description = "Write TEMPLATE.yaml here, with what it includes. Nothing is overwritten.")
final class InitCommand implements Runnable {
    @Parameters(paramLabel = "TEMPLATE", description = "A ready vehicle, such as blimp or rover.")
    private String template = "";

    @Override
    public void run() {
        Path configs = Build.home().resolve("configs");
        try (Stream<Path> listing = Files.list(configs)) {
            List<String> names = listing.map(path -> path.getFileName().toString())
                    .filter(name -> name.endsWith(".yaml"))
                    .map(name -> name.replace(".yaml", ""))
                    .sorted()
                    .toList();
            String name = template.replaceFirst("\\.yaml$", "");
            if (!names.contains(name)) {
                throw Place.of("init").problem(Spelling.unknown("template", name, names));
            }
            copy(configs, ConfigFile.filesOf(configs.resolve(name + ".yaml")));
            Logger.info("next: midge sim " + name + ".yaml");
        } catch (IOException e) {
            throw BadInputException.cannot("write", "this folder", e);
        }
    }

    private static void copy(Path configs, List<Path> files) throws IOException {
        if (Files.exists(configs.relativize(files.get(0)))) {
            throw Place.of(configs.relativize(files.get(0)))
                    .problem("it exists, and is left as it is; move it, or start in another folder");
        }
        for (Path file : files) {
            Path target = configs.relativize(file);
            if (Files.exists(target)) {
                Logger.info(target + " exists, and is kept");
            } else {
                Files.createDirectories(
                        Objects.requireNonNull(target.toAbsolutePath().getParent()));
                Files.write(target, Files.readAllBytes(file), StandardOpenOption.CREATE_NEW);
                Console.OUT.println(target);
            }
        }
    }
}
