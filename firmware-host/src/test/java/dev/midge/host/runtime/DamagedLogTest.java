package dev.midge.host.runtime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.midge.dft.config.BadInputException;
import dev.midge.host.log.format.Mcap;
import dev.midge.host.log.read.Repair;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.lifecycle.AfterContainer;
import net.jqwik.api.lifecycle.BeforeContainer;

class DamagedLogTest {
    private static final int TICKS = 300;
    private static final int TICKS_IN_A_CHUNK = 21;

    private static Path folder;
    private static byte[] whole;

    /** Where each chunk starts and ends, found by following the records' lengths. */
    private static final List<int[]> CHUNKS = new ArrayList<>();

    @BeforeContainer
    static void record() throws IOException {
        folder = Files.createTempDirectory("damaged");
        new Flight(folder.resolve("whole.mcap")).fly(TICKS).land();
        whole = Files.readAllBytes(folder.resolve("whole.mcap"));
        ByteBuffer file = ByteBuffer.wrap(whole).order(ByteOrder.LITTLE_ENDIAN);
        for (int at = 8; at < whole.length - 8; at = Mcap.next(file, at)) {
            if (whole[at] == 6) {
                CHUNKS.add(new int[] {at, Mcap.next(file, at)});
            }
        }
    }

    @AfterContainer
    static void remove() throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            files.sorted(Comparator.reverseOrder())
                    .forEach(file -> file.toFile().delete());
        }
    }

    private static Path write(byte[] bytes) throws IOException {
        return Files.write(folder.resolve("damaged.mcap"), bytes);
    }

    /** Half the time anywhere, and half the time near the edge of a chunk or of the file. */
    private static int somewhere(Random random) {
        int[] edges =
                random.nextInt(6) == 0 ? new int[] {0, whole.length - 30} : CHUNKS.get(random.nextInt(CHUNKS.size()));
        return Math.floorMod(
                random.nextBoolean() ? random.nextInt() : edges[random.nextInt(2)] + random.nextInt(70) - 10,
                whole.length);
    }

    @Property(tries = 500, seed = "1")
    void aLogCutAtAnyByteKeepsEveryWholeChunk(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        int cut = somewhere(random);
        byte[] left =
                Arrays.copyOf(Arrays.copyOf(whole, cut), cut + (random.nextBoolean() ? 0 : random.nextInt(20_000)));
        Path file = write(left);
        long chunks = CHUNKS.stream()
                .filter(chunk ->
                        chunk[1] <= left.length && Arrays.equals(left, chunk[0], chunk[1], whole, chunk[0], chunk[1]))
                .count();
        if (chunks == 0) {
            assertThatThrownBy(() -> Contents.of(file)).isInstanceOf(BadInputException.class);
            return;
        }
        Contents contents = Contents.of(file).replaysExactly();
        assertThat(contents.ticks())
                .isEqualTo(LongStream.range(0, Math.min(TICKS, (chunks - 2) * TICKS_IN_A_CHUNK))
                        .boxed()
                        .toList());
        assertThat(contents.flaws()).isNotEmpty();

        Path repaired = folder.resolve("repaired.mcap");
        Files.deleteIfExists(repaired);
        Repair.copy(file, repaired);
        assertThat(Contents.of(repaired).ticks()).isEqualTo(contents.ticks());
        assertThat(Contents.of(repaired).flaws()).isEmpty();
    }

    @Property(tries = 1000, seed = "2")
    void aFlippedByteLosesOnlyItsChunkAndSaysSo(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        int at = somewhere(random);
        byte[] flipped = whole.clone();
        flipped[at] ^= at == 5 ? 0xFF : 1 + random.nextInt(255);
        Contents contents = Contents.of(write(flipped)).replaysExactly();
        int chunk = IntStream.range(0, CHUNKS.size())
                .filter(i -> CHUNKS.get(i)[0] <= at && at < CHUNKS.get(i)[1])
                .findFirst()
                .orElse(-1);
        assertThat(contents.ticks())
                .containsAll(LongStream.range(0, TICKS)
                        .filter(tick -> tick / TICKS_IN_A_CHUNK != chunk - 2)
                        .boxed()
                        .toList());
        assertThat(contents.flaws()).singleElement().asString().startsWith("damaged");
        if (contents.ticks().size() < TICKS) {
            assertThat(contents.flaws().get(0)).contains("chunk there is lost");
        }
    }

    @Property(tries = 500, seed = "3")
    void nonsenseUnderAGoodCrcIsReadOrRefusedInWords(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        int[] chunk = CHUNKS.get(random.nextInt(3));
        byte[] forged = whole.clone();
        for (int edits = 0; edits < 3; edits++) {
            forged[chunk[0] + 49 + random.nextInt(chunk[1] - chunk[0] - 49)] = (byte) random.nextInt();
        }
        try {
            assertThat(Contents.of(write(withCrc(forged, chunk))).ticks()).hasSizeLessThanOrEqualTo(TICKS + 3);
        } catch (BadInputException refusal) {
            assertThat(refusal.problems()).isNotEmpty();
        }
    }

    @net.jqwik.api.Example
    void aNewerFormatIsRefused() throws IOException {
        byte[] newer = new String(whole, StandardCharsets.ISO_8859_1)
                .replace("log-format: 2", "log-format: 3")
                .getBytes(StandardCharsets.ISO_8859_1);
        Path file = write(withCrc(newer, CHUNKS.get(0)));
        assertThatThrownBy(() -> Contents.of(file)).hasMessageContaining("its log format is 3, newer than");
    }

    private static byte[] withCrc(byte[] file, int[] chunk) {
        CRC32 crc = new CRC32();
        crc.update(file, chunk[0] + 49, chunk[1] - chunk[0] - 49);
        ByteBuffer.wrap(file).order(ByteOrder.LITTLE_ENDIAN).putInt(chunk[0] + 33, (int) crc.getValue());
        return file;
    }
}
