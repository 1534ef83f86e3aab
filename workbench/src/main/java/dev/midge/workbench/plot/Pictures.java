package dev.midge.workbench.plot;

import dev.midge.dft.config.BadInputException;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.geom.Ellipse2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.imageio.ImageIO;

/** Writes pictures, and draws what several of them have. */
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

    static Ellipse2D circle(double x, double y, double radius) {
        return new Ellipse2D.Double(x - radius, y - radius, 2 * radius, 2 * radius);
    }

    static void write(Graphics2D pen, String text, double x, double y) {
        try {
            pen.setFont(new Font(Font.SANS_SERIF, Font.PLAIN, 14));
            pen.drawString(text, (float) x, (float) y);
        } catch (LinkageError | InternalError | RuntimeException noFonts) {
            // A headless Java may come without fonts; the picture does without its words.
        }
    }
}
