package dev.midge.workbench.board;

import dev.midge.dft.config.FileAccess;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.HexFormat;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Copies a board's numbered logs. It deletes nothing there, and replaces a file here only by a longer copy of itself. */
public final class LogFetch {
    private static final String LIST =
            "cd -- \"$1\" || exit 1; for f in midge-*.mcap midge-*.tlog; do [ ! -f \"$f\" ] || sha256sum \"$f\"; done";
    private static final Pattern ENTRY = Pattern.compile("(\\p{XDigit}{64})  (midge-\\d+\\.(?:mcap|tlog))");

    private LogFetch() {}

    /** Tells {@code fetched} of each file that it writes. Returns false where ssh failed. */
    public static boolean copy(Ssh ssh, Path remote, Path folder, Consumer<Path> fetched) {
        return FileAccess.get("write", folder, () -> {
            Process list = ssh.script(LIST, remote).start();
            List<String> lines = new String(list.getInputStream().readNBytes(16 << 20), StandardCharsets.UTF_8)
                    .lines()
                    .toList();
            if (!Ssh.succeeds(list)) {
                return false;
            }
            Files.createDirectories(folder);
            for (Matcher entry :
                    lines.stream().map(ENTRY::matcher).filter(Matcher::matches).toList()) {
                if (!have(folder, entry.group(2), entry.group(1))
                        && !fetch(ssh, remote, entry.group(2), folder, fetched)) {
                    return false;
                }
            }
            return true;
        });
    }

    private static boolean have(Path folder, String log, String hash) throws IOException {
        for (int copy = 1; Files.exists(name(folder, log, copy)); copy++) {
            if (sha256(name(folder, log, copy)).equals(hash)) {
                return true;
            }
        }
        return false;
    }

    private static boolean fetch(Ssh ssh, Path remote, String log, Path folder, Consumer<Path> fetched)
            throws IOException {
        Path partial = folder.resolve("." + log + ".partial");
        try {
            if (!Ssh.succeeds(ssh.script("cat -- \"$1\"", remote.resolve(log))
                    .redirectOutput(partial.toFile())
                    .start())) {
                return false;
            }
            // Another board, or a fresh card, numbers its logs from 1 again.
            int copy = 1;
            while (Files.exists(name(folder, log, copy)) && !begins(partial, name(folder, log, copy))) {
                copy++;
            }
            fetched.accept(Files.move(partial, name(folder, log, copy), StandardCopyOption.ATOMIC_MOVE));
            return true;
        } finally {
            Files.deleteIfExists(partial);
        }
    }

    private static boolean begins(Path whole, Path start) throws IOException {
        long differs = Files.mismatch(whole, start);
        return differs < 0 || differs == Files.size(start);
    }

    private static Path name(Path folder, String log, int copy) {
        return folder.resolve(copy == 1 ? log : log.replace(".", "-" + copy + "."));
    }

    private static String sha256(Path file) throws IOException {
        try (var in = new java.security.DigestInputStream(
                Files.newInputStream(file), java.security.MessageDigest.getInstance("SHA-256"))) {
            in.transferTo(OutputStream.nullOutputStream());
            return HexFormat.of().formatHex(in.getMessageDigest().digest());
        } catch (java.security.NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }
}
