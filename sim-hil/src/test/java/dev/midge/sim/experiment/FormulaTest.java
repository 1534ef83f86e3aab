package dev.midge.sim.experiment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.midge.dft.config.BadInputException;
import dev.midge.dft.config.Dimension;
import dev.midge.dft.config.Place;
import dev.midge.dft.signal.Axis;
import dev.midge.dft.signal.Shape;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FormulaTest {
    private static double value(String text) {
        double[] cells = {2, -1, 5, 1, -1, 3};
        Term ring = new Term(new Shape(List.of(new Axis("x", 0, 6, 6, true, Dimension.PLAIN))), i -> cells[i]);
        Term sheet = new Term(
                new Shape(List.of(
                        new Axis("y", 0, 2, 2, false, Dimension.PLAIN),
                        new Axis("x", 0, 3, 3, false, Dimension.PLAIN))),
                i -> cells[i]);
        Map<String, Term> names = Map.of(
                "ring",
                ring,
                "sheet",
                sheet,
                "never",
                Term.constant(Double.NaN),
                "'a b",
                Term.constant(7),
                "a-b",
                Term.constant(3));
        return new Formula(text, "when", new Place("x.yaml", 3))
                .bind((name, place) -> names.get(name))
                .get();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
      1 + 2 * 3 - 4 / 2 - -1 | 6
      5\u00a0\u2013 2 \u2212 1 | 2
      (1 + 2) * 1/2 | 1.5
      36km/h + 50cm + 10% | 10.6
      a-b - "a b" | -4
      not 1 > 2 and 1 < 0 or 2 <= 2 | 1
      never < 1 or never >= 1 or never != 1 or never or known(never) | 0
      known(max(1, never)) + known(median(1, 2, never)) | 0
      wrap(350deg) / 1deg | -10
      max(ring) + min(ring, -4) + sum(ring > 0) | 5
      median(ring) + mean(ring) | 3
      rms(3, -3) + deviation(1, 5) | 5
      peak(ring) + at(ring, -0.5) | 5.5
      known(peak(ring - 5)) + known(at(sheet, 0, 4)) | 0
      peaks(ring) + 10 * peaks(sheet) | 22
      peak(sheet, 1) + at(sheet, 1.5, 0.5) | 3.5
      """)
    void worksOut(String text, double expected) {
        assertThat(value(text)).isCloseTo(expected, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
      1 < 2 < 3 | do not chain
      1 = 1 | out of place
      5 cm | a unit touches its number
      (0,5) | decimal point
      5sec | no unit
      abs(1 | missing
      1 + | ends too early
      maks(1) | no function
      ring > 0 | many values
      max(ring + sheet) | shape mismatch
      peak(3) | needs a field
      at(sheet, 1) | takes 2
      """)
    void refuses(String text, String words) {
        assertThatThrownBy(() -> value(text))
                .isInstanceOf(BadInputException.class)
                .hasMessageStartingWith("x.yaml:3: ")
                .hasMessageContaining(words);
    }

    @Test
    void hasLimits() {
        assertThatThrownBy(() -> value("(".repeat(40) + "1" + ")".repeat(40))).hasMessageContaining("32 brackets");
        assertThatThrownBy(() -> value("-".repeat(4000) + "1")).hasMessageContaining("limit of 256");
    }
}
