package dev.midge.workbench.cli;

import dev.midge.host.mission.Mission;
import dev.midge.host.mission.MissionCheck;
import dev.midge.host.mission.MissionFile;
import dev.midge.workbench.plot.MissionListing;
import dev.midge.workbench.plot.MissionPicture;
import dev.midge.workbench.plot.Pictures;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.tinylog.Logger;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "mission", description = "Look into a mission file.")
final class MissionCommand {
    @Command(
            name = "show",
            description = "List a .plan or QGC WPL file, say what stands against flying it, and draw it.")
    void show(
            @Parameters(paramLabel = "FILE", description = "A mission.") Path file,
            @Option(names = "--json", description = "Print JSON, and draw only if --picture is given.") boolean json,
            @Option(
                            names = "--picture",
                            paramLabel = "PNG",
                            description = "Where to draw it (default: midge-mission.png).")
                    @Writes(FileKind.PNG)
                    Optional<Path> picture) {
        Mission mission = MissionFile.read(file);
        List<String> problems = MissionCheck.problems(mission);
        List<String> warnings = MissionCheck.warnings(mission);
        if (json) {
            Map<String, Object> fields = MissionListing.fields(mission);
            fields.put("problems", problems);
            fields.put("warnings", warnings);
            Console.json(fields);
        } else {
            MissionListing.lines(mission).forEach(Console.OUT::println);
        }
        Console.OUT.flush();
        Stream.concat(problems.stream(), warnings.stream()).forEach(Logger::warn);
        if (picture.isPresent() || !json) {
            Path target = picture.orElse(Path.of("midge-mission.png"));
            Overwriting.refuse(target, FileKind.PNG, List.of(new Overwriting.Use(file, "the mission")));
            Pictures.writePng(MissionPicture.draw(mission), target);
            Logger.info("drawn in " + target);
        }
    }
}
