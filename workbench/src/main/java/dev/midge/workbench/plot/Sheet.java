package dev.midge.workbench.plot;

import dev.midge.dft.config.BadInputException;
import dev.midge.dft.config.Place;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.awt.image.RenderedImage;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.apache.batik.svggen.ImageHandlerBase64Encoder;
import org.apache.batik.svggen.SVGGeneratorContext;
import org.apache.batik.svggen.SVGGraphics2D;
import org.jfree.chart.JFreeChart;

/** Charts in a grid, two abreast. */
public final class Sheet {
    private static final int CHART_WIDTH = 720;
    private static final int CHART_HEIGHT = 270;

    private final List<JFreeChart> charts;
    private final int columns;
    private final int width;
    private final int height;

    public Sheet(List<JFreeChart> charts) {
        this.charts = charts;
        columns = charts.size() > 1 ? 2 : 1;
        width = columns * CHART_WIDTH;
        height = Math.max(1, (charts.size() + columns - 1) / columns) * CHART_HEIGHT;
    }

    /** Making a chart already needs fonts, so this is where a Java without them is refused. */
    public static Sheet of(Supplier<List<JFreeChart>> charts) {
        try {
            return new Sheet(charts.get());
        } catch (LinkageError | InternalError e) {
            throw noFonts();
        }
    }

    /** Writes a PNG or an SVG file, as its name says. */
    public void write(Path file) {
        String name = file.toString().toLowerCase(Locale.ROOT);
        try {
            if (name.endsWith(".png")) {
                BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
                draw(image.createGraphics());
                Pictures.writePng(image, file);
            } else if (name.endsWith(".svg")) {
                writeSvg(file);
            } else {
                throw Place.of(file).problem("a plot's name must end in .png or .svg");
            }
        } catch (IOException e) {
            throw BadInputException.cannot("write", file, e);
        } catch (LinkageError | InternalError e) {
            throw noFonts();
        }
    }

    private static BadInputException noFonts() {
        return Place.of("plot")
                .problem("this Java cannot draw text; install default-jre and a font such as fonts-dejavu-core");
    }

    private void writeSvg(Path file) throws IOException {
        SVGGeneratorContext context;
        try {
            context = SVGGeneratorContext.createDefault(DocumentBuilderFactory.newDefaultNSInstance()
                    .newDocumentBuilder()
                    .newDocument());
        } catch (ParserConfigurationException e) {
            throw new IllegalStateException(e);
        }
        context.setComment(null);
        context.setPrecision(4);
        // Batik's own PNG writer is in another, much larger library.
        context.setImageHandler(new ImageHandlerBase64Encoder() {
            @Override
            public void encodeImage(RenderedImage image, OutputStream out) {
                try {
                    ImageIO.write(image, "png", out);
                } catch (IOException e) {
                    throw new UncheckedIOException(e);
                }
            }
        });
        SVGGraphics2D pen = new SVGGraphics2D(context, false);
        pen.setSVGCanvasSize(new java.awt.Dimension(width, height));
        draw(pen);
        try (Writer out = Files.newBufferedWriter(file)) {
            pen.stream(pen.getRoot(), out, false, true);
        }
    }

    private void draw(Graphics2D pen) {
        pen.setColor(Color.WHITE);
        pen.fillRect(0, 0, width, height);
        for (int i = 0; i < charts.size(); i++) {
            int row = i / columns;
            Rectangle area = new Rectangle(i % columns * CHART_WIDTH, row * CHART_HEIGHT, CHART_WIDTH, CHART_HEIGHT);
            charts.get(i).draw(pen, area);
        }
    }
}
