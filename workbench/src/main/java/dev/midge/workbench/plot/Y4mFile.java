package dev.midge.workbench.plot;

import dev.midge.camera.source.FrameSize;
import dev.midge.dft.config.BadInputException;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;

/** A YUV4MPEG2 video, which most players open and midge reads back. */
public final class Y4mFile implements AutoCloseable {
    private final Path file;
    private final OutputStream out;
    private final byte[] pixels;
    private final boolean colour;
    private long frames;

    /** Creates the file, and writes its header. */
    public Y4mFile(Path file, FrameSize size, long periodNanos) {
        this(file, create(file), size, periodNanos);
    }

    /** Writes to a stream that leads to the file. */
    Y4mFile(Path file, OutputStream stream, FrameSize size, long periodNanos) {
        this.file = file;
        pixels = new byte[size.bytes()];
        colour = size.colour();
        try {
            out = new BufferedOutputStream(stream);
            long micros = Math.max(100, Math.min(100_000_000, periodNanos / 1000));
            out.write(ascii("YUV4MPEG2 W" + size.width() + " H" + size.height() + " F1000000:" + micros + " Ip A1:1 C"
                    + (colour ? "444" : "mono") + " XCOLORRANGE=FULL\n"));
        } catch (IOException e) {
            throw BadInputException.cannot("write", file, e);
        }
    }

    /** Adds a frame of values from 0 to 1. */
    public void add(float[] values) {
        int plane = colour ? pixels.length / 3 : pixels.length;
        for (int i = 0; i < plane; i++) {
            float luma = colour
                    ? 0.299f * values[3 * i] + 0.587f * values[3 * i + 1] + 0.114f * values[3 * i + 2]
                    : values[i];
            pixels[i] = (byte) Math.round(luma * 255);
            if (colour) {
                pixels[plane + i] = chroma((values[3 * i + 2] - luma) / 1.772f);
                pixels[2 * plane + i] = chroma((values[3 * i] - luma) / 1.402f);
            }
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

    private static OutputStream create(Path file) {
        try {
            return Files.newOutputStream(file);
        } catch (IOException e) {
            throw BadInputException.cannot("write", file, e);
        }
    }

    private static byte chroma(float difference) {
        return (byte) Math.min(255, Math.round(128 + 255 * difference));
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
