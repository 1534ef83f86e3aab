package dev.midge.tests;

import static org.assertj.core.api.Assertions.assertThat;

import dev.midge.dft.config.BadInputException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;

/** Damages a good file in seeded ways. A parser must read each result or refuse it in words. */
final class Fuzz {
    private static final List<String> PIECES = List.of(
            "",
            "-",
            "0",
            "1e99",
            "NaN",
            "null",
            "999999999999",
            "{}",
            "[]",
            "\"",
            ",",
            ":",
            "\n",
            "\t",
            "#",
            "\u00e9",
            "*a",
            "&a ",
            "-1",
            "{",
            "]",
            "\0");

    private Fuzz() {}

    static void run(byte[] good, int rounds, Path file, Consumer<Path> parser) throws IOException {
        Random random = new Random(1);
        int refused = 0;
        for (int round = 0; round < rounds; round++) {
            String text = new String(good, StandardCharsets.ISO_8859_1);
            for (int cuts = 1 + random.nextInt(3); cuts > 0 && !text.isEmpty(); cuts--) {
                text = damage(text, random);
            }
            Files.writeString(file, text, StandardCharsets.ISO_8859_1);
            try {
                parser.accept(file);
            } catch (BadInputException refusal) {
                refused++;
            } catch (RuntimeException e) {
                throw new AssertionError("round " + round + ": " + e, e);
            }
        }
        assertThat(refused).as("the damage is noticed").isPositive();
    }

    static String damage(String text, Random random) {
        int from = random.nextInt(text.length());
        int to = Math.min(text.length(), from + random.nextInt(6));
        int kind = random.nextInt(10);
        if (kind < 6) {
            // A whole word or number, so that the damage gets past the syntax.
            for (to = from; to < text.length() && inWord(text.charAt(to)); ) {
                to++;
            }
            while (from > 0 && inWord(text.charAt(from - 1))) {
                from--;
            }
        }
        return text.substring(0, from)
                + (kind == 8 ? "" + (char) random.nextInt(256) : PIECES.get(random.nextInt(PIECES.size())))
                + (kind == 9 ? "" : text.substring(to));
    }

    private static boolean inWord(char letter) {
        return Character.isLetterOrDigit(letter) || letter == '.' || letter == '-';
    }
}
