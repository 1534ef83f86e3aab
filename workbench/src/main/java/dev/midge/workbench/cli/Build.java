package dev.midge.workbench.cli;

import java.nio.file.Path;
import java.util.Objects;

/** Which midge this is. */
final class Build {
    /** The version, then the commit where the sources were a git checkout, with "-dirty" if they had changes. */
    static final String VERSION = Objects.requireNonNullElse(
                    Build.class.getPackage().getImplementationVersion(), "unpackaged")
            .replaceFirst("\\+(\\$.*)?$", "");

    private Build() {}

    /** The folder that holds bin, lib and configs. */
    static Path home() {
        return Path.of(System.getProperty("midge.home", "."));
    }

    static Path guardScript() {
        return home().resolve("bin/midge-guard");
    }
}
