package dev.midge.workbench.plot;

import dev.midge.camera.source.FrameSize;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;

/** A frame, enlarged, with its edges in blue, its flow in green, what looms in yellow, and an alarm in red. */
public final class VisionOverlay {
    private static final FrameSize FRAME = FrameSize.STANDARD;
    private static final int SCALE = 12;

    /** Of what {@link #draw} gives. */
    public static final FrameSize SIZE = new FrameSize(SCALE * FRAME.width(), SCALE * FRAME.height(), true);

    private static final float EDGE_CONTRAST = 0.12f;
    private static final int FLOW_SPACING = 5;
    /** A stroke shows the motion of this many frames. */
    private static final int FLOW_FRAMES = 2;

    private final BufferedImage image = new BufferedImage(SIZE.width(), SIZE.height(), BufferedImage.TYPE_INT_RGB);
    private final float[] values = new float[SIZE.bytes()];

    /** For the frame that the watcher has just seen: red, green and blue from 0 to 1. */
    public float[] draw(float[] frame, VisionBrain watcher) {
        Graphics2D pen = image.createGraphics();
        pen.scale(SCALE, SCALE);
        drawFrame(pen, frame);
        pen.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        pen.translate(FRAME.width() / 2.0, FRAME.height() / 2.0);
        pen.setStroke(new BasicStroke(0.17f));
        if (watcher.get("flow.quality") > 0) {
            drawFlow(pen, watcher);
        }
        drawThreat(pen, watcher);
        pen.dispose();
        image.getRaster().getPixels(0, 0, SIZE.width(), SIZE.height(), values);
        for (int i = 0; i < values.length; i++) {
            values[i] /= 255;
        }
        return values;
    }

    private static void drawFrame(Graphics2D pen, float[] frame) {
        int width = FRAME.width();
        for (int i = 0; i < frame.length; i++) {
            int x = i % width;
            int y = i / width;
            pen.setColor(new Color(frame[i], frame[i], frame[i]));
            pen.fillRect(x, y, 1, 1);
            pen.setColor(new Color(0x3090FF));
            if (x > 0 && Math.abs(frame[i] - frame[i - 1]) > EDGE_CONTRAST) {
                pen.fill(new Rectangle2D.Double(x, y, 0.17, 1));
            }
            if (y > 0 && Math.abs(frame[i] - frame[i - width]) > EDGE_CONTRAST) {
                pen.fill(new Rectangle2D.Double(x, y, 1, 0.17));
            }
        }
    }

    private static void drawFlow(Graphics2D pen, VisionBrain watcher) {
        double zoom = watcher.perFrame("flow.expansion");
        double turn = watcher.perFrame("flow.rotation");
        pen.setColor(new Color(0x20E040));
        for (double y = (FLOW_SPACING - FRAME.height()) / 2.0; y < FRAME.height() / 2.0; y += FLOW_SPACING) {
            for (double x = (FLOW_SPACING - FRAME.width()) / 2.0; x < FRAME.width() / 2.0; x += FLOW_SPACING) {
                double dx = watcher.perFrame("flow.x") + zoom * x - turn * y;
                double dy = watcher.perFrame("flow.y") + zoom * y + turn * x;
                pen.fill(new Rectangle2D.Double(x - 0.2, y - 0.2, 0.4, 0.4));
                pen.draw(new Line2D.Double(x, y, x + FLOW_FRAMES * dx, y + FLOW_FRAMES * dy));
            }
        }
    }

    private static void drawThreat(Graphics2D pen, VisionBrain watcher) {
        if (watcher.get("looming.rate") > 0) {
            double side = Math.min(watcher.get("looming.size") * FRAME.width(), FRAME.height() / 2.0);
            pen.setColor(Color.YELLOW);
            double left = (watcher.get("looming.side") * FRAME.width() - side) / 2;
            double top = (watcher.get("looming.level") * FRAME.height() - side) / 2;
            pen.draw(new Rectangle2D.Double(left, top, side, side));
        }
        if (watcher.collision()) {
            pen.setColor(Color.RED);
            pen.setStroke(new BasicStroke(2));
            pen.drawRect(-FRAME.width() / 2, -FRAME.height() / 2, FRAME.width(), FRAME.height());
        }
    }
}
