package dev.midge.workbench.cli;

import dev.midge.dft.config.BadInputException;
import dev.midge.dft.config.ConfigFile;
import dev.midge.dft.config.Place;
import dev.midge.host.log.write.LogFolder;
import dev.midge.workbench.board.CalibrationFile;
import java.io.IOException;
import java.lang.reflect.AnnotatedElement;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;

/** Refuses, before any work is done, a result that would destroy another file or that could not be written. */
final class Overwriting {
    private static final int MOST_LINKS = 40;

    /** A file that a command uses, and what the user knows it as. */
    record Use(Path file, String role) {}

    private Overwriting() {}

    /** Checks each argument that is marked {@link Writes} against all other paths of its command. */
    static void check(ParseResult parsed) {
        List<ArgSpec> arguments = parsed.commandSpec().args();
        for (ArgSpec output : arguments) {
            kind(output)
                    .ifPresent(kind -> paths(output.getValue()).forEach(file -> {
                        List<Use> others = arguments.stream()
                                .filter(other -> !other.equals(output))
                                // Learning goes on from flight to flight in one file.
                                .filter(other ->
                                        kind != FileKind.WEIGHTS || !name(other).equals("--weights"))
                                .flatMap(other -> uses(other, Files.exists(file)))
                                .toList();
                        refuse(file, kind, others);
                        if (parsed.matchedArgs().contains(output)) {
                            checkWritable(file, kind);
                        }
                    }));
        }
        parsed.subcommands().forEach(Overwriting::check);
    }

    /** For a name that a command works out by itself. Devices and pipes hold nothing to lose. */
    static void refuse(Path output, FileKind kind, List<Use> others) {
        if (Files.exists(output) && !Files.isRegularFile(output)) {
            return;
        }
        try {
            for (Use other : others) {
                if (same(output, other.file())) {
                    throw Place.of(output).problem("that file is also " + other.role() + "; choose another name");
                }
            }
            kind.checkName(output);
            // A log is refused as it is created, if any file has its name.
            if (kind != FileKind.LOG && Files.exists(output) && Files.size(output) > 0 && !kind.mayReplace(output)) {
                throw Place.of(output)
                        .problem("it holds something other than " + kind.words
                                + ", and is left as it is; choose another name");
            }
        } catch (IOException e) {
            throw BadInputException.cannot("write", output, e);
        }
    }

    private static void checkWritable(Path file, FileKind kind) {
        // Weights take their name by a rename, which would do away with a device.
        if (Files.isDirectory(file) || (kind == FileKind.WEIGHTS && Files.exists(file) && !Files.isRegularFile(file))) {
            throw Place.of(file).problem("cannot write it: it is a folder or a device; name a file");
        }
        Path folder = file.toAbsolutePath().resolveSibling(".");
        if (!Files.isDirectory(folder)) {
            throw BadInputException.cannot("write", file, new NoSuchFileException(folder.toString()));
        }
        if (!Files.isWritable(Files.exists(file) && kind != FileKind.WEIGHTS ? file : folder)) {
            throw BadInputException.cannot("write", file, new AccessDeniedException(file.toString()));
        }
    }

    private static Stream<Use> uses(ArgSpec argument, boolean withIncludes) {
        String role = "given as " + name(argument);
        List<Use> uses = new ArrayList<>();
        paths(argument.getValue()).forEach(file -> {
            uses.add(new Use(file, role));
            if (kind(argument).equals(Optional.of(FileKind.LOG))) {
                uses.add(new Use(LogFolder.tlogBeside(file), "the telemetry log of " + file));
            } else if (kind(argument).isEmpty() && Files.isRegularFile(file)) {
                uses.add(new Use(CalibrationFile.beside(file), "the calibration of " + file));
                if (withIncludes) {
                    includes(file).forEach(part -> uses.add(new Use(part, "included by " + file)));
                }
            }
        });
        return uses.stream();
    }

    private static List<Path> includes(Path file) {
        try {
            return ConfigFile.filesOf(file);
        } catch (BadInputException noConfig) {
            return List.of();
        }
    }

    private static Optional<FileKind> kind(ArgSpec argument) {
        return argument.userObject() instanceof AnnotatedElement declared
                ? Optional.ofNullable(declared.getAnnotation(Writes.class)).map(Writes::value)
                : Optional.empty();
    }

    private static String name(ArgSpec argument) {
        return argument instanceof OptionSpec option ? option.longestName() : argument.paramLabel();
    }

    private static Stream<Path> paths(@Nullable Object value) {
        if (value instanceof Optional<?> maybe) {
            return paths(maybe.orElse(null));
        }
        if (value instanceof Collection<?> several) {
            return several.stream().flatMap(Overwriting::paths);
        }
        return value instanceof Path path ? Stream.of(path) : Stream.empty();
    }

    private static boolean same(Path one, Path other) throws IOException {
        return Files.exists(one) && Files.exists(other)
                ? Files.isSameFile(one, other)
                : real(one).equals(real(other));
    }

    /** Where a file is, or would be made, once links are followed. */
    private static Path real(Path file) throws IOException {
        Path at = file.toAbsolutePath();
        for (int i = 0; i < MOST_LINKS && Files.isSymbolicLink(at); i++) {
            at = at.resolveSibling(Files.readSymbolicLink(at));
        }
        Path folder = at.getParent();
        return folder != null && Files.isDirectory(folder)
                ? folder.toRealPath().resolve(String.valueOf(at.getFileName()))
                : at;
    }
}
