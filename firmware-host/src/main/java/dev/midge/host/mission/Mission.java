package dev.midge.host.mission;

import java.util.List;
import java.util.Optional;

/**
 * What a ground station plans. {@code items} are without the home position. The fence and the rally points are
 * MAVLink's items too: commands 5000 to 5004, and 5100.
 */
public record Mission(Optional<Point> home, List<Item> items, List<Item> fence, List<Item> rally) {
    /** The most items in each list. */
    public static final int MOST_ITEMS = 32_000;

    /** Nothing to fly. */
    public static final Mission NONE = new Mission(Optional.empty(), List.of(), List.of(), List.of());

    /** Copies the lists. */
    public Mission {
        items = List.copyOf(items);
        fence = List.copyOf(fence);
        rally = List.copyOf(rally);
    }
}
