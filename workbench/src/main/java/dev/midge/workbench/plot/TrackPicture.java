package dev.midge.workbench.plot;

import dev.midge.sim.Track;
import dev.midge.sim.world.Ground;
import dev.midge.sim.world.Solid;
import dev.midge.sim.world.Thing;
import dev.midge.sim.world.Wall;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.AffineTransform;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.image.BufferedImage;
import java.util.List;

/** Draws a track over its ground, to scale. North is to the right, so that a flight along the line fills a wide picture. */
public final class TrackPicture {
    private static final int WIDTH = 1100;
    private static final int HEIGHT = 360;
    private static final int HEADING_MARKS = 12;
    private static final Color TRACK = new Color(255, 170, 0);
    private static final Color SHADE = new Color(0, 0, 0, 170);

    private final double middleNorth;
    private final double middleEast;
    private final double metresPerPixel;

    private TrackPicture(List<Track.Point> points) {
        var norths = points.stream().mapToDouble(Track.Point::north).summaryStatistics();
        var easts = points.stream().mapToDouble(Track.Point::east).summaryStatistics();
        norths.accept(0);
        easts.accept(0);
        middleNorth = (norths.getMin() + norths.getMax()) / 2;
        middleEast = (easts.getMin() + easts.getMax()) / 2;
        double wide = (norths.getMax() - norths.getMin()) / (WIDTH - 100);
        double high = (easts.getMax() - easts.getMin()) / (HEIGHT - 100);
        metresPerPixel = Math.max(0.01, Math.max(wide, high));
    }

    /** A solid's outline, in metres north and east. */
    public static java.awt.Shape outline(Solid solid) {
        if (solid instanceof Wall wall) {
            return new Line2D.Double(wall.fromNorth(), wall.fromEast(), wall.toNorth(), wall.toEast());
        }
        Thing thing = (Thing) solid;
        return Pictures.circle(thing.north(), thing.east(), thing.radius());
    }

    /** Grey for a mere obstacle, and red for any other thing. */
    public static Color colour(Solid solid) {
        return solid instanceof Thing thing && (thing.sound() > 0 || !thing.blocks()) ? Color.RED : Color.DARK_GRAY;
    }

    /** The ground and what stands on it, the way that was planned, the track, and the heading at even times. With no waypoints, each as north and east, the plan is the starting line. */
    public static BufferedImage draw(
            Ground ground, List<Solid> solids, List<Track.Point> points, List<double[]> waypoints) {
        TrackPicture view = new TrackPicture(points);
        BufferedImage image = view.ground(ground);
        Graphics2D pen = image.createGraphics();
        pen.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        pen.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        solids.forEach(solid -> view.solid(pen, solid));
        view.track(pen, points, waypoints);
        view.legend(pen);
        pen.dispose();
        return image;
    }

    private BufferedImage ground(Ground ground) {
        BufferedImage image = new BufferedImage(WIDTH, HEIGHT, BufferedImage.TYPE_INT_RGB);
        int level = ground.levelFor(metresPerPixel);
        for (int y = 0; y < HEIGHT; y++) {
            for (int x = 0; x < WIDTH; x++) {
                double north = middleNorth + (x - WIDTH / 2.0) * metresPerPixel;
                double east = middleEast + (y - HEIGHT / 2.0) * metresPerPixel;
                image.setRGB(x, y, 0x010101 * (int) ground.grey(north, east, level));
            }
        }
        return image;
    }

    private void solid(Graphics2D pen, Solid solid) {
        java.awt.Shape outline = new AffineTransform(1 / metresPerPixel, 0, 0, 1 / metresPerPixel, x(0), y(0))
                .createTransformedShape(outline(solid));
        pen.setColor(colour(solid));
        pen.fill(outline);
        pen.setColor(Color.WHITE);
        pen.draw(outline);
    }

    private void track(Graphics2D pen, List<Track.Point> points, List<double[]> waypoints) {
        Path2D path = new Path2D.Double();
        path.moveTo(x(0), y(0));
        points.forEach(point -> path.lineTo(x(point.north()), y(point.east())));
        pen.setColor(Color.WHITE);
        pen.setStroke(new BasicStroke(1.5f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, new float[] {8, 6}, 0));
        Path2D plan = new Path2D.Double();
        plan.moveTo(x(0), y(0));
        waypoints.forEach(point -> plan.lineTo(x(point[0]), y(point[1])));
        pen.draw(waypoints.isEmpty() ? new Line2D.Double(x(0), y(0), WIDTH, y(0)) : plan);
        pen.setColor(SHADE);
        pen.setStroke(new BasicStroke(4.5f, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
        pen.draw(path);
        pen.setColor(TRACK);
        pen.setStroke(new BasicStroke(2.5f, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
        pen.draw(path);
        for (int mark = 0; mark <= HEADING_MARKS && !points.isEmpty(); mark++) {
            Track.Point point = points.get(mark * (points.size() - 1) / HEADING_MARKS);
            Graphics2D turned = (Graphics2D) pen.create();
            turned.translate(x(point.north()), y(point.east()));
            turned.rotate(point.yaw());
            java.awt.Polygon arrow = new java.awt.Polygon(new int[] {14, -10, -5, -10}, new int[] {0, 7, 0, -7}, 4);
            turned.setColor(Color.CYAN);
            turned.fill(arrow);
            turned.setColor(Color.BLACK);
            turned.setStroke(new BasicStroke(1));
            turned.draw(arrow);
            turned.dispose();
        }
    }

    private void legend(Graphics2D pen) {
        double metres = StrictMath.pow(10, Math.floor(StrictMath.log10(250 * metresPerPixel)));
        int bar = (int) Math.round(metres / metresPerPixel);
        pen.setColor(SHADE);
        pen.fillRect(0, HEIGHT - 28, WIDTH, 28);
        pen.setColor(Color.WHITE);
        pen.fillRect(12, HEIGHT - 16, bar, 4);
        String legend =
                " m      north is right, east is down      dashed: planned      orange: track      arrows: heading";
        Pictures.write(pen, (long) metres + legend, 20 + bar, HEIGHT - 9);
    }

    private double x(double north) {
        return WIDTH / 2.0 + (north - middleNorth) / metresPerPixel;
    }

    private double y(double east) {
        return HEIGHT / 2.0 + (east - middleEast) / metresPerPixel;
    }
}
