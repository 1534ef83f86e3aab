package dev.midge.workbench.cli;

import dev.midge.dft.config.BadInputException;
import dev.midge.dft.config.Spelling;
import dev.midge.host.runtime.TextLog;
import java.io.UncheckedIOException;
import java.nio.file.InvalidPathException;
import java.util.List;
import java.util.Locale;
import org.tinylog.Logger;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The {@code midge} command. Exit 0 is success, 1 a failed run or check, 2 bad input. */
@Command(
        name = "midge",
        description = "A neural-dynamics controller for small robots, blimps and UAVs.",
        mixinStandardHelpOptions = true,
        scope = CommandLine.ScopeType.INHERIT,
        subcommands = {
            SimCommand.class,
            RunCommand.class,
            HilCommand.class,
            CheckCommand.class,
            StepCommand.class,
            BenchCommand.class,
            ImportCommand.class,
            ExperimentCommand.class,
            TuneCommand.class,
            DashCommand.class,
            SchemaCommand.class,
            VisionCommand.class,
            ReplayCommand.class,
            LogCommand.class,
            MissionCommand.class,
            InitCommand.class,
            DoctorCommand.class,
            CalibrateCommand.class,
            DeployCommand.class,
            OrderCommand.class
        })
public final class Main {
    static final int FAILED = 1;
    static final int BAD_INPUT = 2;

    @Option(names = "--verbose", scope = CommandLine.ScopeType.INHERIT, description = "Show stack traces.")
    private boolean verbose;

    private Main() {}

    /** Runs one command, and exits. */
    public static void main(String[] args) {
        // For the libraries, such as the one that draws charts: what midge writes is the same in every country.
        Locale.setDefault(Locale.ROOT);
        Main main = new Main();
        CommandLine line = new CommandLine(main)
                .setOut(Console.OUT)
                .setErr(Console.ERR)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setExpandAtFiles(false)
                .setAllowOptionsAsOptionParameters(true)
                .setExecutionStrategy(Main::execute)
                .setParameterExceptionHandler((e, given) -> usage(e))
                .setExecutionExceptionHandler((e, command, parsed) -> main.report(e));
        line.getCommandSpec().version("midge " + Build.VERSION);
        // Before parsing, since that can fail too.
        TextLog.open(
                args.length > 0 && List.of("run", "calibrate").contains(args[0]),
                List.of(args).contains("--verbose"));
        int status;
        try {
            status = line.execute(args);
        } catch (OutOfMemoryError e) {
            Logger.error("midge: out of memory; use fewer cells, or set a larger heap, as in MIDGE_HEAP=1g");
            status = FAILED;
        }
        TextLog.close();
        Console.OUT.flush();
        Shutdown.exit(status);
    }

    private static int execute(CommandLine.ParseResult parsed) {
        Integer helped = CommandLine.executeHelpRequest(parsed);
        if (helped != null) {
            return helped;
        }
        try {
            Overwriting.check(parsed);
        } catch (BadInputException e) {
            throw new CommandLine.ExecutionException(parsed.commandSpec().commandLine(), "refused", e);
        }
        return new CommandLine.RunLast().execute(parsed);
    }

    private static int usage(CommandLine.ParameterException e) {
        Logger.error("midge: " + e.getMessage());
        CommandLine.UnmatchedArgumentException.printSuggestions(e, Console.ERR);
        Logger.error("See '" + e.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
        return BAD_INPUT;
    }

    private int report(Exception e) {
        Console.OUT.flush();
        if (verbose) {
            Logger.error(e, "where it happened:");
        }
        if (e instanceof BadInputException refusal) {
            refusal.problems().forEach(Logger::error);
            return BAD_INPUT;
        }
        if (e instanceof InvalidPathException path) {
            Logger.error(Spelling.quote(path.getInput()) + " cannot be a file's name");
            return BAD_INPUT;
        }
        Logger.error(
                verbose ? null : e,
                "midge: " + (e instanceof UncheckedIOException ? e.getMessage() : e + " (--verbose shows where)"));
        return FAILED;
    }
}
