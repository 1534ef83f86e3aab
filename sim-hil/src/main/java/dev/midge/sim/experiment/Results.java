package dev.midge.sim.experiment;

import dev.midge.dft.config.Place;
import dev.midge.dft.config.Problems;
import dev.midge.dft.config.Quantity;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;

/** The judged outcomes of a whole experiment. */
public final class Results {
    private final String name;
    private final Map<Batch, List<Outcome>> batches;
    private final Map<Batch, List<Verdict>> verdicts = new LinkedHashMap<>();

    /** Judges the outcomes of all trials. */
    public Results(String name, List<Outcome> outcomes) {
        this.name = name;
        batches = outcomes.stream()
                .collect(Collectors.groupingBy(
                        outcome -> outcome.trial().batch(), LinkedHashMap::new, Collectors.toList()));
        batches.forEach((batch, own) -> verdicts.put(batch, batch.judge(own)));
    }

    /** Whether anything was expected. */
    public boolean expects() {
        return !all().isEmpty();
    }

    /** How many expectations failed. */
    public long failures() {
        return failures(all());
    }

    private List<Verdict> all() {
        return verdicts.values().stream().flatMap(List::stream).toList();
    }

    private static long failures(List<Verdict> some) {
        return some.stream().filter(verdict -> !verdict.held()).count();
    }

    /** For each batch, its measures over the trials in which they are known, and its verdicts. */
    public String table() {
        StringBuilder table = new StringBuilder();
        batches.forEach((batch, outcomes) -> {
            table.append(
                    plain(batch.name()) + ": " + outcomes.size() + (outcomes.size() == 1 ? " trial\n" : " trials\n"));
            List<Map.Entry<String, Unit>> columns =
                    List.copyOf(batch.of().columns().entrySet());
            int width = columns.stream()
                    .mapToInt(column -> column.getValue().after(column.getKey()).length())
                    .max()
                    .orElse(1);
            String row = "  %-" + width + "s %6s %10s %10s %10s %10s %10s\n";
            table.append(
                    columns.isEmpty() ? "" : row.formatted("", "known", "mean", "deviation", "min", "median", "max"));
            for (int i = 0; i < columns.size(); i++) {
                int index = i;
                Unit unit = columns.get(i).getValue();
                double[] known = outcomes.stream()
                        .mapToDouble(outcome -> outcome.values().get(index) / unit.size())
                        .filter(value -> !Double.isNaN(value))
                        .toArray();
                table.append(row.formatted(
                        unit.after(columns.get(i).getKey()),
                        known.length,
                        Outcome.brief(Statistic.MEAN.of(known)),
                        Outcome.brief(Statistic.DEVIATION.of(known)),
                        Outcome.brief(Statistic.MIN.of(known)),
                        Outcome.brief(Statistic.median(known)),
                        Outcome.brief(Statistic.MAX.of(known))));
            }
            for (Verdict verdict : verdicts.getOrDefault(batch, List.of())) {
                String mark = verdict.held() ? "  ok      " : "  FAILED  ";
                table.append(plain(mark + verdict.claim() + ": " + verdict.found()) + "\n");
            }
            table.append('\n');
        });
        String tally = (all().size() - failures()) + " of " + all().size() + " expectations hold";
        return table + (expects() ? tally : "no expectations are stated");
    }

    /** Writes a row for each trial: its variables as they are written, and its measures in SI units. */
    public static void writeCsv(List<Outcome> outcomes, Path file) {
        List<String> variables = outcomes.stream()
                .flatMap(outcome -> outcome.trial().variables().values().keySet().stream())
                .distinct()
                .toList();
        List<String> columns = outcomes.stream()
                .flatMap(outcome -> outcome.trial().batch().of().columns().keySet().stream())
                .distinct()
                .toList();
        List<String> header = new ArrayList<>(List.of("case", "seed", "broken"));
        variables.forEach(variable -> header.add("$" + variable));
        header.addAll(columns);
        try (CsvFile csv = new CsvFile(file, header)) {
            for (Outcome outcome : outcomes) {
                Trial trial = outcome.trial();
                csv.text(trial.batch().of().name()).whole(trial.seed()).whole(outcome.broken() ? 1 : 0);
                Map<String, String> texts = trial.variables().texts();
                variables.forEach(variable -> variable(csv, texts.getOrDefault(variable, "")));
                List<String> own = List.copyOf(trial.batch().of().columns().keySet());
                for (String column : columns) {
                    double value = own.contains(column) ? outcome.values().get(own.indexOf(column)) : Double.NaN;
                    if (Double.isNaN(value)) {
                        csv.text("");
                    } else {
                        csv.rounded(value);
                    }
                }
                csv.endRow();
            }
        }
    }

    private static void variable(CsvFile csv, String text) {
        new Problems()
                .attempt(() -> Quantity.parse(text, "", Place.of("")))
                .ifPresentOrElse(number -> csv.rounded(number.value()), () -> csv.text(text));
    }

    /** JUnit's XML: a suite for each batch, and a test case for each expectation. */
    public String junit() {
        StringWriter text = new StringWriter();
        try {
            XMLStreamWriter xml = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(text);
            xml.writeStartDocument("UTF-8", "1.0");
            suite(xml, "testsuites", name, all());
            for (Map.Entry<Batch, List<Verdict>> batch : verdicts.entrySet()) {
                suite(xml, "testsuite", batch.getKey().name(), batch.getValue());
                for (Verdict verdict : batch.getValue()) {
                    open(xml, "testcase", verdict.claim());
                    xml.writeAttribute(
                            "classname", plain(name + "." + batch.getKey().name()));
                    xml.writeStartElement(verdict.held() ? "system-out" : "failure");
                    if (!verdict.held()) {
                        xml.writeAttribute("message", verdict.found());
                    }
                    xml.writeCharacters(verdict.found());
                    xml.writeEndElement();
                    xml.writeEndElement();
                }
                xml.writeEndElement();
            }
            xml.writeEndDocument();
            xml.close();
        } catch (XMLStreamException e) {
            throw new IllegalStateException(e);
        }
        return text + "\n";
    }

    private static void suite(XMLStreamWriter xml, String element, String title, List<Verdict> own)
            throws XMLStreamException {
        open(xml, element, title);
        xml.writeAttribute("tests", Integer.toString(own.size()));
        xml.writeAttribute("failures", Long.toString(failures(own)));
    }

    private static void open(XMLStreamWriter xml, String element, String title) throws XMLStreamException {
        xml.writeCharacters("\n");
        xml.writeStartElement(element);
        xml.writeAttribute("name", plain(title));
    }

    /** Without the characters that XML cannot hold or that a terminal would obey. */
    private static String plain(String text) {
        return text.replaceAll("[\\p{Cc}\\p{Cs}\\x{FFFE}\\x{FFFF}]", " ");
    }
}
