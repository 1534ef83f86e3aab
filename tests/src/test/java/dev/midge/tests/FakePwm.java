package dev.midge.tests;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Plain files that stand in for a kernel's PWM chip. */
record FakePwm(Path root) {
    static final long NEUTRAL = 1_500_000;

    static FakePwm in(Path folder) throws IOException {
        Path root = folder.resolve("pwm");
        for (int channel = 0; channel < 4; channel++) {
            Path files = Files.createDirectories(root.resolve("pwmchip0/pwm" + channel));
            for (String name : List.of("period", "duty_cycle", "enable")) {
                Files.writeString(files.resolve(name), "0\n");
            }
            Files.writeString(files.resolve("polarity"), "normal\n");
        }
        Files.writeString(root.resolve("pwmchip0/npwm"), "4\n");
        return new FakePwm(root);
    }

    /** The pulse of a channel, or 0 while its file is being rewritten. */
    long pulse(int channel) throws IOException {
        return Files.readAllLines(root.resolve("pwmchip0/pwm" + channel + "/duty_cycle")).stream()
                .limit(1)
                .mapToLong(Long::parseLong)
                .sum();
    }

    List<Long> pulses() throws IOException {
        return List.of(pulse(0), pulse(1), pulse(2));
    }
}
