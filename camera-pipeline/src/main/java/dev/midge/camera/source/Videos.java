package dev.midge.camera.source;

import dev.midge.dft.config.BadInputException;
import dev.midge.dft.config.Place;
import java.io.BufferedInputStream;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/** Opens recorded frames: a Y4M file, a folder of pictures, or any other video through ffmpeg. */
public final class Videos {
    private Videos() {}

    /** The frames of a file or folder, told apart by content. */
    public static FrameSource open(Path path, FrameSize size) {
        if (Files.isDirectory(path)) {
            return new FolderSource(path, size);
        }
        try {
            if (Files.size(path) == 0 && Files.isRegularFile(path)) {
                throw Place.of(path).problem("the video is empty");
            }
            InputStream in = new BufferedInputStream(new FileInputStream(path.toFile()));
            Optional<FrameSource> y4m = Optional.empty();
            try {
                y4m = y4m(in, Place.of(path), size);
            } finally {
                if (y4m.isEmpty()) {
                    in.close();
                }
            }
            return y4m.orElseGet(() -> new FfmpegSource(path, size));
        } catch (IOException e) {
            throw BadInputException.cannot("read", path, e);
        }
    }

    /** Like {@link #open}, but a Y4M file that is cut off is refused now, not when its end is reached. */
    public static FrameSource openChecked(Path path, FrameSize size) {
        FrameSource source = open(path, size);
        if (!(source instanceof Y4mSource y4m) || !Files.isRegularFile(path)) {
            return source;
        }
        try (y4m) {
            y4m.checkWhole();
        } catch (IOException e) {
            throw BadInputException.cannot("read", path, e);
        }
        return open(path, size);
    }

    private static Optional<FrameSource> y4m(InputStream in, Place place, FrameSize size) throws IOException {
        in.mark(Y4mHeader.MAGIC.length());
        String start = new String(in.readNBytes(Y4mHeader.MAGIC.length()), StandardCharsets.ISO_8859_1);
        in.reset();
        if (!Y4mHeader.MAGIC.startsWith(start)) {
            return Optional.empty();
        }
        Y4mHeader header = Y4mHeader.read(in, place);
        return header.chromaBytes() < 0 ? Optional.empty() : Optional.of(new Y4mSource(in, header, place, size));
    }
}
