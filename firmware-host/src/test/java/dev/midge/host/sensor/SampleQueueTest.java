package dev.midge.host.sensor;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class SampleQueueTest {
    @Test
    void aReaderThatKeepsUpGetsEverySampleWholeAndInOrder() {
        SampleQueue queue = new SampleQueue(8, 0);
        AtomicInteger taken = new AtomicInteger();
        Threads.start("test-device", () -> {
            for (int i = 1; i <= 20_000; i++) {
                while (i - taken.get() > 60) {
                    Thread.yield();
                }
                Arrays.fill(queue.draft().values(), i);
                queue.publish(i);
            }
        });
        Sample sample = new Sample(8);
        while (taken.get() < 20_000) {
            if (queue.poll(sample)) {
                assertThat(sample.values()).containsOnly(taken.incrementAndGet());
            } else {
                Thread.yield();
            }
        }
    }
}
