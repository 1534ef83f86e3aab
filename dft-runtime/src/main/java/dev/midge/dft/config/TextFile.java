package dev.midge.dft.config;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;

/** Reads a text file as people save it: UTF-8, or UTF-16 or UTF-32, with any line ends. */
public final class TextFile {
    private TextFile() {}

    /** The whole text, with plain line ends. */
    public static String read(Path file, int maxBytes) {
        byte[] bytes;
        try (InputStream in = Files.newInputStream(file)) {
            bytes = in.readNBytes(maxBytes + 1);
        } catch (IOException e) {
            throw BadInputException.cannot("read", file, e);
        }
        if (bytes.length > maxBytes) {
            throw Place.of(file).problem("larger than the limit of " + (maxBytes >> 20) + " MiB");
        }
        Charset charset = charset(bytes);
        CharBuffer text = CharBuffer.allocate(bytes.length);
        CoderResult result = charset.newDecoder().decode(ByteBuffer.wrap(bytes), text, true);
        String decoded = plain(text.array(), text.position());
        if (result.isError()) {
            int line = 1 + (int) decoded.chars().filter(c -> c == '\n').count();
            throw new Place(file.toString(), line).problem("not " + charset + " text; save the file as UTF-8");
        }
        return decoded;
    }

    /** Drops leading byte-order marks, and ends each line with a bare line feed. It works in place, to spare the heap. */
    private static String plain(char[] text, int length) {
        int kept = 0;
        char before = 0;
        for (int i = 0; i < length; i++) {
            char next = text[i];
            boolean sameLineEnd = before == '\r' && (next == '\r' || next == '\n');
            if (!sameLineEnd && (kept > 0 || next != '\uFEFF')) {
                text[kept++] = next == '\r' ? '\n' : next;
            }
            before = next;
        }
        return new String(text, 0, kept);
    }

    /** By the byte-order mark, or else by where the zero bytes of a first ASCII character lie. */
    private static Charset charset(byte[] bytes) {
        int start = bytes.length < 4 ? -1 : ByteBuffer.wrap(bytes).getInt();
        if (start == 0xFFFE0000 || (start & 0x00FFFFFF) == 0) {
            return Charset.forName("UTF-32LE");
        }
        if (start >>> 16 == 0) {
            return Charset.forName("UTF-32BE");
        }
        if (start >>> 16 == 0xFFFE || (start & 0x00FF0000) == 0) {
            return StandardCharsets.UTF_16LE;
        }
        return start >>> 16 == 0xFEFF || start >>> 24 == 0 ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_8;
    }
}
