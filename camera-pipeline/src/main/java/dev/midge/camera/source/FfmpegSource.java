package dev.midge.camera.source;

import dev.midge.dft.config.BadInputException;
import dev.midge.dft.config.Place;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Any video file, decoded by an ffmpeg process. */
final class FfmpegSource implements FrameSource {
    private final Program ffmpeg;
    private final Y4mSource frames;
    private final Place place;

    FfmpegSource(Path file, FrameSize size) {
        place = Place.of(file);
        // The prefix and the whitelist keep a file's name, or a playlist in it, from meaning a network address.
        List<String> command =
                new ArrayList<>(List.of("ffmpeg", "-nostdin", "-v", "error", "-xerror", "-protocol_whitelist", "file"));
        command.addAll(List.of("-i", "file:" + file.toAbsolutePath(), "-map", "0:v:0"));
        String format =
                size.colour() ? "-vf scale=out_color_matrix=bt601:out_range=limited -pix_fmt yuv444p" : "-pix_fmt gray";
        command.addAll(List.of((format + " -f yuv4mpegpipe -").split(" ")));
        ffmpeg = new Program(command, place);
        try {
            frames = new Y4mSource(ffmpeg.output(), Y4mHeader.read(ffmpeg.output(), place), place, size);
        } catch (IOException e) {
            ffmpeg.close();
            throw BadInputException.cannot("read", file, e);
        } catch (BadInputException e) {
            BadInputException refusal = e.problems().get(0).contains("cut off")
                    ? ffmpeg.failure().map(this::refusal).orElse(e)
                    : e;
            ffmpeg.close();
            throw refusal;
        }
    }

    @Override
    public boolean next(byte[] frame) {
        try {
            if (frames.next(frame)) {
                return true;
            }
        } catch (BadInputException e) {
            throw ffmpeg.failure().map(this::refusal).orElse(e);
        }
        ffmpeg.failure().ifPresent(complaint -> {
            throw refusal(complaint);
        });
        return false;
    }

    private BadInputException refusal(String complaint) {
        return place.problem("cut off, damaged or not a video; ffmpeg says: " + complaint);
    }

    @Override
    public long periodNanos() {
        return frames.periodNanos();
    }

    @Override
    public void close() {
        ffmpeg.close();
    }
}
