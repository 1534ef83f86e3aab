package dev.midge.camera.source;

import dev.midge.dft.config.BadInputException;
import dev.midge.dft.config.Place;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The pictures of a folder at 25 a second, in order of name, with 2 before 10. Decoding allocates, so it comes first. */
final class FolderSource implements FrameSource {
    private static final long PERIOD_NANOS = 40_000_000;
    private static final long MAX_BYTES = 64 << 20;
    private static final Pattern PICTURE = Pattern.compile("(?i)[^.].*\\.(png|jpe?g|gif|bmp|tiff?)");
    private static final Pattern DIGITS = Pattern.compile("\\d+");

    private final List<byte[]> frames = new ArrayList<>();
    private int position;

    FolderSource(Path folder, FrameSize size) {
        List<Path> files;
        try (Stream<Path> listing = Files.list(folder)) {
            files = listing.filter(file ->
                            PICTURE.matcher(file.getFileName().toString()).matches())
                    .sorted(Comparator.comparing(FolderSource::sortKey).thenComparing(Comparator.naturalOrder()))
                    .toList();
        } catch (IOException e) {
            throw BadInputException.cannot("list", folder, e);
        }
        if (files.isEmpty()) {
            throw Place.of(folder).problem("the folder has no PNG, JPEG, GIF, BMP or TIFF pictures");
        }
        if (files.size() > MAX_BYTES / size.bytes()) {
            throw Place.of(folder)
                    .problem("more than the limit of " + MAX_BYTES / size.bytes() + " pictures; make a video of them");
        }
        for (Path file : files) {
            BufferedImage image = GreyPicture.image(file);
            byte[] frame = new byte[size.bytes()];
            new Reducer(image.getWidth(), image.getHeight(), size)
                    .reduce(GreyPicture.bytes(image, size.channels()), frame);
            frames.add(frame);
        }
    }

    private static String sortKey(Path file) {
        return DIGITS.matcher(file.getFileName().toString())
                .replaceAll(number -> "0".repeat(Math.max(0, 20 - number.group().length())) + number.group());
    }

    @Override
    public boolean next(byte[] frame) {
        if (position == frames.size()) {
            return false;
        }
        System.arraycopy(frames.get(position++), 0, frame, 0, frame.length);
        return true;
    }

    @Override
    public long periodNanos() {
        return PERIOD_NANOS;
    }

    @Override
    public void close() {}
}
