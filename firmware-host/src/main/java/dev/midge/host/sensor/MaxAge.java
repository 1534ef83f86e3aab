package dev.midge.host.sensor;

import dev.midge.dft.config.Param;

/** The key that every sensor has. */
final class MaxAge {
    private MaxAge() {}

    static Param<Long> orElse(String usual) {
        return Param.nanos("max-age", "1ms", "60s", "A sample older than this is stale, which is a fault.")
                .orElse(usual);
    }
}
