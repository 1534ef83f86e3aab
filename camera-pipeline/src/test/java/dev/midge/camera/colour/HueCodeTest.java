package dev.midge.camera.colour;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.midge.dft.ArchitectureBuilder;
import dev.midge.dft.Architectures;
import dev.midge.dft.engine.Architecture;
import java.awt.Color;
import java.util.Arrays;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class HueCodeTest {
    private static Architecture eye(int channels) {
        return Architectures.builder("20ms")
                .input(
                        "camera",
                        ArchitectureBuilder.axis("y", 0, 1, 1, false),
                        ArchitectureBuilder.axis("x", 0, 2, 2, false),
                        ArchitectureBuilder.axis("channel", 0, channels, channels, false))
                .type(HueCode.TYPE)
                .add("hues", "hue-code", Map.of("from", "camera", "cells", 36, "width", "10deg"))
                .build();
    }

    private static float[] code(float... secondPixel) {
        Architecture eye = eye(3);
        System.arraycopy(secondPixel, 0, eye.signal("camera").values(), 3, 3);
        eye.step();
        return eye.signal("hues").values();
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 5, 9, 14, 21, 27, 35})
    void aPixelIsABumpAtItsHueAsHighAsItsSaturation(int cell) {
        float[] code = code(new Color(Color.HSBtoRGB((cell + 0.5f) / 36, 0.8f, 0.7f)).getRGBColorComponents(null));
        assertThat(code[36 + cell]).isCloseTo(0.8f, within(0.01f));
        assertThat(code[36 + (cell + 1) % 36]).isCloseTo(0.485f, within(0.02f));
        assertThat(code[36 + (cell + 35) % 36]).isCloseTo(0.485f, within(0.02f));
        assertThat(code[36 + (cell + 18) % 36]).isZero();
        assertThat(Arrays.copyOf(code, 36)).containsOnly(0);
    }

    @Test
    void paleAndDarkPixelsGiveNothing() {
        assertThat(code(0.8f, 0.7f, 0.6f)).containsOnly(0);
        assertThat(code(0.05f, 0, 0)).containsOnly(0);
    }

    @Test
    void aPictureWithoutThreeChannelsIsRefused() {
        assertThatThrownBy(() -> eye(2)).hasMessageContaining("use a colour-camera");
    }
}
