package dev.midge.workbench.plot;

import dev.midge.camera.source.FrameSize;
import dev.midge.dft.config.Place;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** A video in the format of its name's ending: Y4M by itself, and any other through ffmpeg. */
public final class VideoFile implements AutoCloseable {
    private final Path file;
    private final @Nullable Process ffmpeg;
    private final Y4mFile frames;

    /** Starts the file. */
    public VideoFile(Path file, FrameSize size, long periodNanos) {
        this.file = file;
        if (file.toString().toLowerCase(Locale.ROOT).endsWith(".y4m")) {
            ffmpeg = null;
            frames = new Y4mFile(file, size, periodNanos);
            return;
        }
        List<String> command =
                new ArrayList<>(List.of("ffmpeg -v error -y -f yuv4mpegpipe -i - -pix_fmt yuv420p".split(" ")));
        command.add("file:" + file);
        try {
            ffmpeg = new ProcessBuilder(command)
                    .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                    .redirectError(ProcessBuilder.Redirect.INHERIT)
                    .start();
        } catch (IOException e) {
            throw Place.of(file).problem("writing it needs the program ffmpeg; install that, or name a .y4m file");
        }
        frames = new Y4mFile(file, ffmpeg.getOutputStream(), size, periodNanos);
    }

    /** Adds a frame of values from 0 to 1. */
    public void add(float[] values) {
        frames.add(values);
    }

    @Override
    public void close() {
        frames.close();
        if (ffmpeg != null && ffmpeg.onExit().join().exitValue() != 0) {
            throw Place.of(file).problem("ffmpeg could not write it");
        }
    }
}
