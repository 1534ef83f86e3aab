package dev.midge.workbench.plot;

import dev.midge.camera.source.FrameSize;
import dev.midge.dft.config.FileAccess;
import java.io.BufferedOutputStream;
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
        this(file, FileAccess.get("write", file, () -> Files.newOutputStream(file)), size, periodNanos);
    }

    /** Writes to a stream that leads to the file. */
    Y4mFile(Path file, OutputStream stream, FrameSize size, long periodNanos) {
        this.file = file;
        pixels = new byte[size.bytes()];
        colour = size.colour();
        out = new BufferedOutputStream(stream);
        long micros = Math.max(100, Math.min(100_000_000, periodNanos / 1000));
        write(ascii("YUV4MPEG2 W" + size.width() + " H" + size.height() + " F1000000:" + micros + " Ip A1:1 C"
                + (colour ? "444" : "mono") + " XCOLORRANGE=FULL\n"));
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
        write(ascii("FRAME\n"));
        write(pixels);
        frames++;
    }

    /** How many frames it has. */
    public long frames() {
        return frames;
    }

    private void write(byte[] bytes) {
        FileAccess.run("write", file, () -> out.write(bytes));
    }

    private static byte chroma(float difference) {
        return (byte) Math.min(255, Math.round(128 + 255 * difference));
    }

    private static byte[] ascii(String text) {
        return text.getBytes(StandardCharsets.US_ASCII);
    }

    @Override
    public void close() {
        FileAccess.run("write", file, out::close);
    }
}
