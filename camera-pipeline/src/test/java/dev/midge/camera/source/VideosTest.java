package dev.midge.camera.source;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.midge.dft.config.BadInputException;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class VideosTest {
    @TempDir
    Path folder;

    private final byte[] frame = new byte[1200];

    /** Frames whose left half is 10 times the frame's number, and whose right half is 200. */
    private Path y4m(int width, int height, String colour, int chromaBytes, int frames) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        out.write(("YUV4MPEG2 W" + width + " H" + height + " F30000:1001 Ip " + colour + "\n")
                .getBytes(StandardCharsets.US_ASCII));
        for (int f = 0; f < frames; f++) {
            out.write((f == 1 ? "FRAME Ip\n" : "FRAME\n").getBytes(StandardCharsets.US_ASCII));
            for (int i = 0; i < width * height; i++) {
                out.write(i % width < width / 2 ? 10 * f : 200);
            }
            out.write(new byte[chromaBytes]);
        }
        return Files.write(folder.resolve("clip.y4m"), out.toByteArray());
    }

    private List<Integer> firstPixels(FrameSource source) {
        try (source) {
            List<Integer> pixels = new ArrayList<>();
            while (source.next(frame)) {
                pixels.add(frame[0] & 0xFF);
            }
            return pixels;
        }
    }

    @ParameterizedTest
    @CsvSource({
        "160, 120, Cmono, 0",
        "160, 120, C420jpeg, 9600",
        "101, 75, '', 3876",
        "320, 90, C444, 57600",
        "8, 6, C422, 48"
    })
    void readsY4mOfAnySizeAndColour(int width, int height, String colour, int chromaBytes) throws IOException {
        FrameSource source = Videos.openChecked(y4m(width, height, colour, chromaBytes, 3), FrameSize.STANDARD);
        assertThat(source.periodNanos()).isEqualTo(33_366_667);
        assertThat(firstPixels(source)).containsExactly(0, 10, 20);
        assertThat(frame[1199] & 0xFF).isEqualTo(200);
    }

    @Test
    void reductionAveragesAreasAndCropsToTheCentre() {
        byte[] reduced = new byte[2];
        new Reducer(3, 3, new FrameSize(2, 1)).reduce(new byte[] {0, 0, 0, 30, 60, 120, 0, 0, 0}, reduced);
        assertThat(reduced).containsExactly(27, 67);
    }

    @Test
    void aVideoCutAnywhereButBetweenFramesIsRefused() throws IOException {
        byte[] whole = Files.readAllBytes(y4m(4, 4, "C420", 8, 2));
        int betweenFrames = whole.length - 33;
        for (int length = 1; length < whole.length; length++) {
            Path cut = Files.write(folder.resolve("cut.y4m"), Arrays.copyOf(whole, length));
            if (length != betweenFrames) {
                assertThatThrownBy(() -> firstPixels(Videos.open(cut, FrameSize.STANDARD)))
                        .hasMessageContaining("cut.y4m: the video is cut off");
                assertThatThrownBy(() -> Videos.openChecked(cut, FrameSize.STANDARD))
                        .hasMessageContaining("cut.y4m: the video is cut off");
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"W99999 H10, width", "W10, height", "W10 H10 F1:0, frame rate", "W-4 H4, width"})
    void aBadHeaderIsRefused(String header, String named) throws IOException {
        Path file = Files.writeString(folder.resolve("bad.y4m"), "YUV4MPEG2 " + header + "\nFRAME\n");
        assertThatThrownBy(() -> Videos.open(file, FrameSize.STANDARD))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(named);
    }

    @Test
    void aFolderIsReadInNaturalOrderWithGreyLevelsUnchanged() throws IOException {
        for (int number : new int[] {10, 2, 100}) {
            BufferedImage image =
                    new BufferedImage(80, 60, number == 2 ? BufferedImage.TYPE_INT_RGB : BufferedImage.TYPE_BYTE_GRAY);
            int[] samples = new int[80 * 60 * 3];
            Arrays.fill(samples, number);
            image.getRaster().setPixels(0, 0, 80, 60, samples);
            ImageIO.write(image, "png", folder.resolve("f" + number + ".PNG").toFile());
        }
        Files.writeString(folder.resolve("notes.txt"), "not a picture");
        assertThat(firstPixels(Videos.open(folder, FrameSize.STANDARD))).containsExactly(2, 10, 100);
    }

    @ParameterizedTest
    @ValueSource(strings = {"png", "jpg"})
    void aCutOffPictureIsRefused(String format) throws IOException {
        BufferedImage image = new BufferedImage(200, 200, BufferedImage.TYPE_INT_RGB);
        image.setRGB(0, 0, 200, 200, new Random(1).ints(40_000).toArray(), 0, 200);
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ImageIO.write(image, format, out);
        Path file = Files.write(folder.resolve("a." + format), Arrays.copyOf(out.toByteArray(), out.size() / 2));
        assertThatThrownBy(() -> GreyPicture.read(file)).hasMessageContaining("cut off");
    }
}
