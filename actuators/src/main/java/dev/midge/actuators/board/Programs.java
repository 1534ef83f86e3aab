package dev.midge.actuators.board;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;

/** The other programs on this machine. */
public final class Programs {
    private Programs() {}

    /** Whether a program is on the PATH, or in /usr/sbin, where the outside guard looks too. */
    public static boolean installed(String name) {
        return Pattern.compile(":")
                .splitAsStream(System.getenv().getOrDefault("PATH", "") + ":/usr/sbin")
                .anyMatch(folder -> Files.isExecutable(Path.of(folder, name)));
    }
}
