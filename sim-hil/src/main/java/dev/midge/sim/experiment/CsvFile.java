package dev.midge.sim.experiment;

import dev.midge.dft.config.FileAccess;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** A CSV file, written a cell at a time. */
public final class CsvFile implements AutoCloseable {
    private final Path file;
    private final Writer out;
    private final StringBuilder row = new StringBuilder();
    private String separator = "";

    /** Creates the file, and writes its header. */
    public CsvFile(Path file, List<String> header) {
        this.file = file;
        out = FileAccess.get("write", file, () -> Files.newBufferedWriter(file));
        header.forEach(this::text);
        endRow();
    }

    /** Adds a cell that stays text. */
    public CsvFile text(String text) {
        return cell(Csv.text(text));
    }

    /** Adds a time, in seconds. */
    public CsvFile time(long nanos) {
        return fixed(nanos / 1e9);
    }

    /** Adds a number with six decimals. */
    public CsvFile fixed(double value) {
        return cell(Csv.fixed(value));
    }

    /** Adds a whole number. */
    public CsvFile whole(long value) {
        return cell(Long.toString(value));
    }

    /** Adds 64 bits as a signed or an unsigned number. */
    public CsvFile whole(long bits, boolean signed) {
        return cell(signed ? Long.toString(bits) : Long.toUnsignedString(bits));
    }

    /** Adds a double with all its digits. */
    public CsvFile precise(double value) {
        return cell(Double.toString(value));
    }

    /** Adds a double to nine digits. */
    public CsvFile rounded(double value) {
        return cell(Csv.number(value));
    }

    /** Adds floats with all their digits. */
    public CsvFile numbers(float... values) {
        for (float value : values) {
            cell(Csv.number(value));
        }
        return this;
    }

    /** Writes the row. */
    public void endRow() {
        FileAccess.run("write", file, () -> out.append(row).append('\n'));
        row.setLength(0);
        separator = "";
    }

    private CsvFile cell(String cell) {
        row.append(separator).append(cell);
        separator = ",";
        return this;
    }

    @Override
    public void close() {
        FileAccess.run("write", file, out::close);
    }
}
