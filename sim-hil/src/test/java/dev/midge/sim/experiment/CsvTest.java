package dev.midge.sim.experiment;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class CsvTest {
    @Test
    void textStaysText() {
        assertThat(Stream.of("course", "=1+1", " @x", "-a,b", "say \"hi\"").map(Csv::text))
                .containsExactly("course", "'=1+1", "' @x", "\"'-a,b\"", "\"say \"\"hi\"\"\"");
    }

    @Property(tries = 2000, seed = "1")
    void aNumberReadsBackAsTheSameFloat(@ForAll int bits) {
        float value = Float.intBitsToFloat(bits) + 0f;
        assertThat(Float.floatToIntBits(Float.parseFloat(Csv.number(value)))).isEqualTo(Float.floatToIntBits(value));
    }
}
