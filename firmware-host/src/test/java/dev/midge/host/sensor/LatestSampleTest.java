package dev.midge.host.sensor;

import static org.assertj.core.api.Assertions.assertThat;

import dev.midge.dft.signal.Signal;
import java.util.Arrays;
import org.junit.jupiter.api.Test;

class LatestSampleTest {
    @Test
    void theReaderSeesOnlyWholeSamplesInOrder() throws InterruptedException {
        LatestSample slot = new LatestSample(64);
        Thread writer = new Thread(() -> {
            for (int i = 1; i <= 500_000; i++) {
                Arrays.fill(slot.draft().values(), i);
                slot.publish(i);
            }
        });
        writer.start();
        Sample seen = new Sample(64);
        long last = Signal.NEVER;
        while (last < 500_000) {
            slot.take(seen);
            assertThat(seen.validNanos()).isGreaterThanOrEqualTo(last);
            last = seen.validNanos();
            assertThat(seen.values()).containsOnly(Math.max(0, last));
        }
        writer.join();
    }
}
