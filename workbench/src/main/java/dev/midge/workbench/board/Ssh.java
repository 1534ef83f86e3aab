package dev.midge.workbench.board;

import dev.midge.actuators.board.Programs;
import dev.midge.dft.config.Place;
import dev.midge.dft.config.Spelling;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Runs commands on a board. Keys, host checks and passwords are the user's ssh's own business. */
public final class Ssh {
    private final List<String> prefix = new ArrayList<>(List.of("ssh"));

    /** Refuses a name that ssh could take for an option. */
    public Ssh(String board, List<String> options) {
        if (!board.matches("(\\w[\\w.-]*@)?[\\w:][\\w.:%-]*")) {
            throw Place.of("deploy").problem(Spelling.quote(board) + " is no board; write user@host");
        }
        if (!Programs.installed("ssh")) {
            throw Place.of("deploy").problem("needs the program ssh; install openssh-client");
        }
        // ssh keeps the first value of each option, so the user's come first.
        Stream.concat(options.stream(), Stream.of("ConnectTimeout=15", "ServerAliveInterval=10"))
                .forEach(option -> prefix.addAll(List.of("-o", option)));
        prefix.addAll(List.of("-T", "--", board));
    }

    /** A shell script, whose arguments stay text. Its messages go to our standard error. */
    ProcessBuilder script(String script, Object... arguments) {
        List<String> command = new ArrayList<>(prefix);
        command.add(Stream.concat(Stream.of("sh", "-c", script, "sh"), Stream.of(arguments))
                .map(word -> quote(word.toString()))
                .collect(Collectors.joining(" ")));
        return new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT);
    }

    private static String quote(String word) {
        return "'" + word.replace("'", "'\\''") + "'";
    }

    static boolean succeeds(Process process) {
        return process.onExit().join().exitValue() == 0;
    }
}
