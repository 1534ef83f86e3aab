package dev.midge.workbench.report;

import dev.midge.dft.config.BadInputException;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;

/** A grey YUV4MPEG2 video, which most players open and midge reads back. */
public final class Y4mFile implements AutoCloseable {
    private final Path file;
    private final OutputStream out;
    private final byte[] pixels;
    private long frames;

    /** Creates the file, and writes its header. */
    public Y4mFile(Path file, int width, int height, long periodNanos) {
        this.file = file;
        pixels = new byte[width * height];
        try {
            out = new BufferedOutputStream(Files.newOutputStream(file));
            long micros = Math.max(100, Math.min(100_000_000, periodNanos / 1000));
            out.write(ascii("YUV4MPEG2 W" + width + " H" + height + " F1000000:" + micros
                    + " Ip A1:1 Cmono XCOLORRANGE=FULL\n"));
        } catch (IOException e) {
            throw BadInputException.cannot("write", file, e);
        }
    }

    /** Adds a frame of values from 0 to 1. */
    public void add(float[] values) {
        for (int i = 0; i < pixels.length; i++) {
            pixels[i] = (byte) Math.round(values[i] * 255);
        }
        try {
            out.write(ascii("FRAME\n"));
            out.write(pixels);
        } catch (IOException e) {
            throw BadInputException.cannot("write", file, e);
        }
        frames++;
    }

    /** How many frames it has. */
    public long frames() {
        return frames;
    }

    private static byte[] ascii(String text) {
        return text.getBytes(StandardCharsets.US_ASCII);
    }

    @Override
    public void close() {
        try {
            out.close();
        } catch (IOException e) {
            throw BadInputException.cannot("write", file, e);
        }
    }
}
