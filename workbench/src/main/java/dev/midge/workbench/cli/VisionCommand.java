package dev.midge.workbench.cli;

import dev.midge.camera.flow.OpticFlow;
import dev.midge.camera.source.FrameSize;
import dev.midge.camera.source.FrameSource;
import dev.midge.camera.source.Videos;
import dev.midge.dft.ArchitectureBuilder;
import dev.midge.dft.Architectures;
import dev.midge.dft.engine.Architecture;
import dev.midge.dft.signal.Signal;
import dev.midge.host.sensor.Sample;
import dev.midge.workbench.report.Csv;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
        name = "vision",
        description = "Print each frame's optic flow as CSV: pixels at 40x30, x right, y down; radians clockwise.")
final class VisionCommand implements Runnable {
    private static final List<String> PORTS = List.of("dx", "dy", "turn", "zoom", "quality");

    @Parameters(paramLabel = "VIDEO", description = "A Y4M file, a folder of pictures, or any video that ffmpeg reads.")
    private Path file = Path.of("");

    @Override
    public void run() {
        FrameSize size = FrameSize.STANDARD;
        Architecture eye = Architectures.builder("20ms")
                .input("camera", axis("y", size.height()), axis("x", size.width()))
                .type(OpticFlow.TYPE)
                .add("flow", "optic-flow", Map.of("from", "camera"))
                .build();
        Signal camera = eye.signal("camera");
        List<Signal> columns =
                PORTS.stream().map(port -> eye.signal("flow." + port)).toList();
        byte[] pixels = new byte[size.pixels()];
        try (FrameSource video = Videos.open(file, size)) {
            Console.OUT.println("frame,flow_x,flow_y,rotation,expansion,quality");
            for (long frame = 0; video.next(pixels) && !Console.OUT.checkError(); frame++) {
                for (int i = 0; i < pixels.length; i++) {
                    camera.values()[i] = Sample.grey(pixels[i] & 0xFF);
                }
                camera.stamp(frame * video.periodNanos());
                eye.step();
                Console.OUT.println(frame
                        + columns.stream()
                                .map(column -> "," + Csv.fixed(column.get()))
                                .collect(Collectors.joining()));
            }
        }
    }

    private static Map<String, Object> axis(String name, int pixels) {
        return ArchitectureBuilder.axis(name, 0, pixels, pixels, false);
    }
}
