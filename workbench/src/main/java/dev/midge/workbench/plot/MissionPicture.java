package dev.midge.workbench.plot;

import dev.midge.host.mission.Item;
import dev.midge.host.mission.Mission;
import dev.midge.host.mission.MissionCheck;
import dev.midge.host.mission.MissionCommands;
import dev.midge.host.mission.Point;
import dev.midge.host.sensor.LocalFrame;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A mission from above, to scale and with north up. */
public final class MissionPicture {
    private static final int SIDE = 800;
    private static final int MARGIN = 50;
    private static final int MOST_NUMBERED = 60;
    private static final Color ROUTE = new Color(0x0072B2);
    private static final Color KEEP_IN = new Color(0x009E73);
    private static final Color KEEP_OUT = new Color(0xD55E00);

    private final LocalFrame frame;
    private final List<Map.Entry<java.awt.Shape, Color>> outlines = new ArrayList<>();
    private final Map<String, Point2D> marks = new LinkedHashMap<>();

    private MissionPicture(Mission mission) {
        Point start = MissionCheck.start(mission)
                .or(() -> Stream.concat(mission.fence().stream(), mission.rally().stream())
                        .findFirst()
                        .map(item -> new Point(item.latitude(), item.longitude(), 0)))
                .orElse(new Point(0, 0, 0));
        frame = new LocalFrame(start.latitude(), start.longitude());
        Path2D route = new Path2D.Double();
        route.moveTo(0, 0);
        mission.home().ifPresent(home -> marks.put("home", new Point2D.Double()));
        int count = mission.items().size();
        for (int i = 0; i < count; i++) {
            Item item = mission.items().get(i);
            if (MissionCommands.located(item)) {
                Point2D point = at(item);
                route.lineTo(point.getX(), point.getY());
                if (count <= MOST_NUMBERED || i % (count / 20) == 0) {
                    marks.put(Integer.toString(i + 1), point);
                }
            } else if (item.command() == MissionCommands.RETURN) {
                route.lineTo(0, 0);
            }
        }
        outlines.add(Map.entry(route, ROUTE));
        IntStream.range(0, mission.rally().size())
                .forEach(i -> marks.put("rally " + (i + 1), at(mission.rally().get(i))));
        addFence(mission.fence());
    }

    /** The route in blue, zones to keep in in green, and zones to keep out of in red. */
    public static BufferedImage draw(Mission mission) {
        return new MissionPicture(mission).draw();
    }

    private void addFence(List<Item> fence) {
        Path2D polygon = new Path2D.Double();
        int corners = 0;
        for (Item item : fence) {
            Point2D point = at(item);
            int command = item.command();
            boolean inside = command == MissionCommands.INSIDE_POLYGON || command == MissionCommands.INSIDE_CIRCLE;
            Color colour = inside ? KEEP_IN : KEEP_OUT;
            if (command >= MissionCommands.INSIDE_CIRCLE) {
                outlines.add(Map.entry(Pictures.circle(point.getX(), point.getY(), item.param1()), colour));
            } else if (command != MissionCommands.FENCE_RETURN) {
                if (corners++ == 0) {
                    polygon = new Path2D.Double();
                    polygon.moveTo(point.getX(), point.getY());
                    outlines.add(Map.entry(polygon, colour));
                }
                polygon.lineTo(point.getX(), point.getY());
                if (corners >= item.param1()) {
                    polygon.closePath();
                    corners = 0;
                }
            }
        }
    }

    private Point2D at(Item item) {
        return new Point2D.Double(frame.east(item.longitude()), -frame.north(item.latitude()));
    }

    private BufferedImage draw() {
        Rectangle2D bounds = new Rectangle2D.Double(-5, -5, 10, 10);
        outlines.forEach(outline -> bounds.add(outline.getKey().getBounds2D()));
        marks.values().forEach(bounds::add);
        double metres = Math.max(bounds.getWidth(), bounds.getHeight());
        double scale = (SIDE - 2 * MARGIN) / metres;
        AffineTransform view = new AffineTransform(
                scale, 0, 0, scale, SIDE / 2.0 - scale * bounds.getCenterX(), SIDE / 2.0 - scale * bounds.getCenterY());
        BufferedImage image = new BufferedImage(SIDE, SIDE, BufferedImage.TYPE_INT_RGB);
        Graphics2D pen = image.createGraphics();
        pen.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        pen.fillRect(0, 0, SIDE, SIDE);
        pen.setStroke(new BasicStroke(2, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
        outlines.forEach(outline -> {
            pen.setColor(outline.getValue());
            pen.draw(view.createTransformedShape(outline.getKey()));
        });
        pen.setColor(Color.BLACK);
        marks.forEach((name, point) -> {
            Point2D dot = view.transform(point, null);
            pen.fill(Pictures.circle(dot.getX(), dot.getY(), 4));
            Pictures.write(pen, name, dot.getX() + 7, dot.getY() + (name.equals("home") ? 16 : -5));
        });
        String legend = "north up      blue: route      green: keep in      red: keep out";
        Pictures.write(pen, String.format(Locale.ROOT, "%.0f m across, %s", SIDE / scale, legend), 12, SIDE - 12);
        pen.dispose();
        return image;
    }
}
