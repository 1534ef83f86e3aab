package dev.midge.camera.source;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.github.sarxos.webcam.WebcamDevice;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class WebcamSourceTest {
    @Test
    void framesComeInGreyOrColourUntilTheDeviceCloses() {
        boolean[] open = {false};
        WebcamDevice red = (WebcamDevice) java.lang.reflect.Proxy.newProxyInstance(
                getClass().getClassLoader(),
                new Class<?>[] {WebcamDevice.class, WebcamDevice.BufferAccess.class},
                (proxy, method, arguments) -> {
                    switch (method.getName()) {
                        case "open", "close" -> open[0] = method.getName().equals("open");
                        case "getImageBytes" ->
                            IntStream.range(0, 176 * 144)
                                    .forEach(i -> ((ByteBuffer) arguments[0]).put(new byte[] {-1, 0, 0}));
                        default -> {
                            return method.getName().equals("isOpen")
                                    ? (Object) open[0]
                                    : new java.awt.Dimension(176, 144);
                        }
                    }
                    return null;
                });
        byte[] frame = new byte[1200];
        FrameSource source = new WebcamSource(List.of(red), 0, 30, FrameSize.STANDARD);
        source.next(frame);
        assertThat(frame).containsOnly(76);
        FrameSize colour = new FrameSize(2, 1, true);
        byte[] pixels = new byte[colour.bytes()];
        new WebcamSource(List.of(red), 0, 30, colour).next(pixels);
        assertThat(pixels).containsExactly(-1, 0, 0, -1, 0, 0);
        source.close();
        assertThatThrownBy(() -> source.next(frame)).hasMessageContaining("closed");
        assertThatThrownBy(() -> new WebcamSource(List.of(red), 1, 30, FrameSize.STANDARD))
                .hasMessageContaining("no camera 1");
    }
}
