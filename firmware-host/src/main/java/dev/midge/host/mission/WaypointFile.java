package dev.midge.host.mission;

import dev.midge.dft.config.Place;
import dev.midge.dft.config.Spelling;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The {@code QGC WPL} format: a header, then a row of 12 numbers for each item. Stored missions are the same under their own header. */
final class WaypointFile {
    private static final String STORED = "midge WPL 1";
    private static final Pattern HEADER =
            Pattern.compile("(?i)\"?(QGC|midge)[\\h,;\"]+WPL[\\h,;\"]+(\\d{1,4})[\\h,;\"]*");
    private static final Pattern GAPS = Pattern.compile("\\h*[;\\t]\\h*|\\h+");
    private static final Pattern NUMBER = Pattern.compile("[-+]?(\\d++\\.?+\\d*+|\\.\\d++)([eE][-+]?\\d{1,3})?");
    private static final int LONGEST_ROW = 1000;
    private static final List<String> COLUMNS = List.of(
            "number",
            "current",
            "frame",
            "command",
            "param 1",
            "param 2",
            "param 3",
            "param 4",
            "latitude",
            "longitude",
            "altitude",
            "autocontinue");

    private WaypointFile() {}

    static Mission read(String text, String source) {
        List<Item> items = new ArrayList<>();
        List<Integer> labels = new ArrayList<>();
        String version = "";
        int line = 0;
        for (Iterator<String> lines = text.lines().iterator(); lines.hasNext(); ) {
            Place place = new Place(source, ++line);
            String row = content(lines.next(), place);
            if (row.isEmpty()) {
                continue;
            }
            if (version.isEmpty()) {
                version = version(row, place);
            } else if (items.size() > Mission.MOST_ITEMS + 2000) {
                throw place.problem("more than the limit of " + Mission.MOST_ITEMS + " items");
            } else {
                double[] values = values(row, place);
                labels.add((int) values[0]);
                double[] parameters = Arrays.copyOfRange(values, 4, 11);
                items.add(MissionFile.item((int) values[3], (int) values[2], parameters, values[11] != 0, place));
            }
        }
        if (version.isEmpty()) {
            throw Place.of(source).problem("it is empty, and no mission");
        }
        // Version 120 has no home row, and some programs leave it out of 110 too.
        Optional<Point> home = Optional.empty();
        if (!version.equals("120")
                && !items.isEmpty()
                && labels.get(0) == 0
                && items.get(0).command() == MissionCommands.WAYPOINT) {
            Item first = items.remove(0);
            labels.remove(0);
            home = Optional.of(MissionFile.home(first.latitude(), first.longitude(), first.altitude(), first.place()));
        }
        return MissionFile.sort(home, MissionFile.resolveJumps(items, labels));
    }

    static String print(Mission mission) {
        StringBuilder text = new StringBuilder(STORED + "\n");
        Point home = mission.home().orElse(new Point(0, 0, 0));
        double[] position = {0, 0, 0, 0, home.latitude(), home.longitude(), home.altitude()};
        Item first = MissionFile.item(MissionCommands.WAYPOINT, 0, position, true, Place.of("home"));
        List<Item> rows = Stream.of(List.of(first), mission.items(), mission.fence(), mission.rally())
                .flatMap(List::stream)
                .toList();
        for (int i = 0; i < rows.size(); i++) {
            Item item = rows.get(i);
            List<?> head = List.of(i, 0, item.frame(), item.command());
            List<?> parameters = List.of(item.param1(), item.param2(), item.param3(), item.param4());
            List<?> tail = List.of(item.latitude(), item.longitude(), item.altitude(), item.autoContinue() ? 1 : 0);
            text.append(Stream.of(head, parameters, tail)
                    .flatMap(List::stream)
                    .map(Object::toString)
                    .collect(Collectors.joining("\t", "", "\n")));
        }
        return text.toString();
    }

    /** Without its comment. A spreadsheet's empty row is empty too. */
    private static String content(String line, Place place) {
        String row = line.contains("#") ? line.substring(0, line.indexOf('#')) : line;
        if (row.length() > LONGEST_ROW) {
            throw place.problem("the row is longer than the limit of " + LONGEST_ROW + " characters");
        }
        int end = row.length();
        while (end > 0 && " \t,;\u00a0\u001a".indexOf(row.charAt(end - 1)) >= 0) {
            end--;
        }
        return row.substring(0, end)
                .replace('\u00a0', ' ')
                .replace('\u2212', '-')
                .strip();
    }

    private static String version(String row, Place place) {
        Matcher header = HEADER.matcher(row);
        if (!header.matches()) {
            throw place.problem("a mission starts with 'QGC WPL 110', or is a .plan in JSON; this starts with "
                    + Spelling.quote(row));
        }
        if (!header.group(2).matches(header.group(1).equalsIgnoreCase("QGC") ? "110|120" : "1")) {
            throw place.problem(Spelling.quote(row) + " is a version that this midge does not know");
        }
        return header.group(2);
    }

    private static double[] values(String row, Place place) {
        String bare = row.replace("\"", "");
        String[] byCommas = bare.split("\\h*,\\h*", -1);
        String[] fields = byCommas.length == COLUMNS.size() ? byCommas : GAPS.split(bare, -1);
        if (fields.length != COLUMNS.size()) {
            throw place.problem("a row needs " + COLUMNS.size() + " values (" + String.join(", ", COLUMNS)
                    + "), and this has " + (fields.length == 1 ? byCommas.length : fields.length));
        }
        double[] values = new double[fields.length];
        for (int i = 0; i < values.length; i++) {
            if (fields[i].contains(",") && bare.contains(".")) {
                throw place.problem(COLUMNS.get(i) + " is " + Spelling.quote(fields[i])
                        + " in a row with decimal points, so its comma could mean thousands; write it without");
            }
            values[i] = number(fields[i].replace(',', '.'), i, place);
        }
        return values;
    }

    private static double number(String field, int column, Place place) {
        boolean whole = column < 4 || column == COLUMNS.size() - 1;
        if (!whole && (field.equalsIgnoreCase("nan") || field.equalsIgnoreCase("-nan"))) {
            return Double.NaN;
        }
        double value = NUMBER.matcher(field).matches() ? Double.parseDouble(field) : Double.NaN;
        if (!(whole
                ? value >= 0 && value <= 65_535 && value == Math.rint(value)
                : Math.abs(value) <= Float.MAX_VALUE)) {
            throw place.problem(COLUMNS.get(column) + " is " + Spelling.quote(field) + ", but must be "
                    + (whole ? "a whole number from 0 to 65535" : "a number"));
        }
        return value;
    }
}
