package dev.midge.camera.source;

import dev.midge.dft.config.BadInputException;
import dev.midge.dft.config.Place;
import java.awt.image.BufferedImage;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;

/** A picture file as 8-bit grey values, row-major. */
public record GreyPicture(int width, int height, byte[] pixels) {
    private static final int MAX_PIXELS = 25_000_000;

    /** Reads a PNG, JPEG, GIF, BMP or TIFF file. */
    public static GreyPicture read(Path file) {
        BufferedImage image = image(file);
        return new GreyPicture(image.getWidth(), image.getHeight(), bytes(image, 1));
    }

    static BufferedImage image(Path file) {
        Place place = Place.of(file);
        try (InputStream bytes = Files.newInputStream(file);
                ImageInputStream in = new javax.imageio.stream.MemoryCacheImageInputStream(bytes)) {
            Iterator<ImageReader> readers = ImageIO.getImageReaders(in);
            if (!readers.hasNext()) {
                throw place.problem("not a picture that midge reads; use PNG, JPEG, GIF, BMP or TIFF");
            }
            return decode(readers.next(), in, place);
        } catch (IOException e) {
            throw BadInputException.cannot("read", file, e);
        }
    }

    private static BufferedImage decode(ImageReader reader, ImageInputStream in, Place place) {
        // The JPEG reader only warns of a cut-off file, and fills the rest with grey.
        List<String> warnings = new ArrayList<>();
        reader.addIIOReadWarningListener((source, warning) -> warnings.add(warning));
        reader.setInput(in, true, true);
        try {
            if ((long) reader.getWidth(0) * reader.getHeight(0) > MAX_PIXELS) {
                throw place.problem("the picture has more than the limit of " + MAX_PIXELS + " pixels; scale it down");
            }
            BufferedImage image = reader.read(0);
            if (warnings.stream().anyMatch(warning -> warning.contains("Truncated"))) {
                throw new EOFException("it ends early");
            }
            return image;
        } catch (BadInputException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            throw place.problem("the picture is cut off or damaged (" + e.getMessage() + ")");
        } finally {
            reader.dispose();
        }
    }

    /** An image with one byte a pixel, or with three: red, green and blue. */
    static byte[] bytes(BufferedImage image, int channels) {
        int width = image.getWidth();
        byte[] pixels = new byte[width * image.getHeight() * channels];
        // Java takes grey files for linear light, and getRGB would brighten them.
        boolean grey = image.getColorModel().getNumColorComponents() == 1;
        int top = (1 << Math.min(16, image.getColorModel().getComponentSize(0))) - 1;
        int[] row = new int[width];
        for (int y = 0; y < image.getHeight(); y++) {
            if (grey) {
                image.getRaster().getSamples(0, y, width, 1, 0, row);
            } else {
                image.getRGB(0, y, width, 1, row, 0, width);
            }
            for (int x = 0; x < width; x++) {
                int rgb = grey ? (row[x] * 255 + top / 2) / top * 0x010101 : row[x];
                for (int channel = 0; channel < channels; channel++) {
                    pixels[(y * width + x) * channels + channel] =
                            (byte) (channels == 1 ? luma(rgb) : rgb >> (16 - 8 * channel));
                }
            }
        }
        return pixels;
    }

    static int luma(int rgb) {
        return (299 * (rgb >> 16 & 0xFF) + 587 * (rgb >> 8 & 0xFF) + 114 * (rgb & 0xFF) + 500) / 1000;
    }
}
