package dev.midge.workbench.cli;

import dev.midge.camera.source.FrameSize;
import dev.midge.camera.source.FrameSource;
import dev.midge.camera.source.Videos;
import dev.midge.host.sensor.Sample;
import dev.midge.workbench.plot.VideoFile;
import dev.midge.workbench.plot.VisionBrain;
import dev.midge.workbench.plot.VisionOverlay;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "vision",
        description =
                "Print each frame's optic flow and looming as CSV: pixels at 40x30, x right, y down; radians clockwise.")
final class VisionCommand implements Runnable {
    @Parameters(paramLabel = "VIDEO", description = "A Y4M file, a folder of pictures, or any video that ffmpeg reads.")
    private Path file = Path.of("");

    @Option(
            names = {"--output", "--video"},
            paramLabel = "FILE",
            description = "Also write a video with flow, edges and alarms drawn over the frames.")
    @Writes(FileKind.VIDEO)
    private @Nullable Path output;

    @Override
    public void run() {
        FrameSize size = FrameSize.STANDARD;
        VisionBrain watcher = new VisionBrain(Build.home().resolve("configs"), List.of());
        VisionOverlay overlay = output == null ? null : new VisionOverlay();
        byte[] pixels = new byte[size.pixels()];
        Sample frame = new Sample(pixels.length);
        try (FrameSource video = Videos.open(file, size);
                VideoFile drawn =
                        output == null ? null : new VideoFile(output, VisionOverlay.SIZE, video.periodNanos())) {
            Console.OUT.println("frame," + VisionBrain.HEADER);
            for (long number = 0; video.next(pixels) && (drawn != null || !Console.OUT.checkError()); number++) {
                frame.setGrey(pixels);
                watcher.see(frame.values(), 1);
                Console.OUT.println(number + "," + watcher.row());
                if (drawn != null && overlay != null) {
                    drawn.add(overlay.draw(frame.values(), watcher));
                }
            }
        }
    }
}
