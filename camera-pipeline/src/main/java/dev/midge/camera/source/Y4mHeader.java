package dev.midge.camera.source;

import dev.midge.dft.config.Place;
import dev.midge.dft.config.Spelling;
import java.io.IOException;
import java.io.InputStream;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The first line of a YUV4MPEG2 stream. */
record Y4mHeader(int width, int height, long periodNanos, String colour, boolean fullRange) {
    static final String MAGIC = "YUV4MPEG2";
    static final int MAX_LINE = 1024;

    private static final int MAX_SIDE = 8192;

    static Y4mHeader read(InputStream in, Place place) throws IOException {
        StringBuilder line = new StringBuilder();
        for (int next = in.read(); next != '\n'; next = in.read()) {
            if (next < 0) {
                throw place.problem("the video is cut off in its header; copy or record it again");
            }
            if (line.append((char) next).length() > MAX_LINE) {
                throw place.problem("the video's header is longer than the limit of " + MAX_LINE + " bytes");
            }
        }
        Map<Character, String> tags = new HashMap<>();
        Stream<String> words = line.toString().lines().flatMap(Pattern.compile(" +")::splitAsStream);
        words.skip(1).forEach(tag -> tags.put(tag.charAt(0), tag.substring(1)));
        String rate = tags.getOrDefault('F', "0:0");
        Matcher ratio = Pattern.compile("(\\d{1,10}):(\\d{1,10})").matcher(rate.equals("0:0") ? "25:1" : rate);
        double period = ratio.matches() ? Double.parseDouble(ratio.group(2)) / Double.parseDouble(ratio.group(1)) : 0;
        if (!(period >= 1e-4 && period <= 100)) {
            throw place.problem("the frame rate is " + Spelling.quote(rate) + ", but must be from 1:100 to 10000:1");
        }
        return new Y4mHeader(
                side(tags.getOrDefault('W', ""), "width", place),
                side(tags.getOrDefault('H', ""), "height", place),
                Math.round(period * 1e9),
                tags.getOrDefault('C', "420"),
                line.indexOf(" XCOLORRANGE=FULL") >= 0);
    }

    /** What turns its pictures into frames. */
    Yuv reducer(FrameSize size) {
        int across = colour.equals("444") ? 1 : 2;
        int down = colour.startsWith("420") ? 2 : 1;
        return new Yuv(new FrameSize(width, height), across, down, fullRange, size);
    }

    /** The bytes that follow a frame's grey plane, or -1 for a colour format that is not read here. */
    int chromaBytes() {
        return switch (colour) {
            case "mono" -> 0;
            case "420", "420jpeg", "420mpeg2", "420paldv" -> 2 * ((width + 1) / 2) * ((height + 1) / 2);
            case "422" -> 2 * ((width + 1) / 2) * height;
            case "444" -> 2 * width * height;
            default -> -1;
        };
    }

    private static int side(String text, String name, Place place) {
        int value = text.matches("\\d{1,5}") ? Integer.parseInt(text) : 0;
        if (value < 1 || value > MAX_SIDE) {
            throw place.problem(
                    "the video's " + name + " is " + Spelling.quote(text) + ", but must be from 1 to " + MAX_SIDE);
        }
        return value;
    }
}
