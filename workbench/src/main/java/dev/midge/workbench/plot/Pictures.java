package dev.midge.workbench.plot;

import dev.midge.dft.config.BadInputException;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.imageio.ImageIO;

/** Writes pictures. */
public final class Pictures {
    private Pictures() {}

    /** Writes a PNG file. */
    public static void writePng(BufferedImage image, Path file) {
        ImageIO.setUseCache(false);
        try (OutputStream out = Files.newOutputStream(file)) {
            ImageIO.write(image, "png", out);
        } catch (IOException e) {
            throw BadInputException.cannot("write", file, e);
        }
    }
}
