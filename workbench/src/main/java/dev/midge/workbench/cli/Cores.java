package dev.midge.workbench.cli;

import dev.midge.dft.config.Place;
import picocli.CommandLine.Option;

/** The option that says how many trials run at once. */
final class Cores {
    private static final int MOST_THREADS = 1024;

    @Option(
            names = "--threads",
            paramLabel = "N",
            description = "How many trials run at once (default: one a core). It changes no result.")
    private int threads = Math.min(MOST_THREADS, Runtime.getRuntime().availableProcessors());

    int count() {
        if (threads < 1 || threads > MOST_THREADS) {
            throw Place.of("--threads").problem("must be from 1 to " + MOST_THREADS + ", but is " + threads);
        }
        return threads;
    }
}
