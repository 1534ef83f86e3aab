package dev.midge.host.mission;

import dev.midge.dft.config.Place;

/**
 * One MAVLink mission item, as it was written. Latitude and longitude are in degrees, and the altitude in metres in
 * the item's frame. A parameter that was null is NaN. A jump's first parameter counts the mission's items from 1.
 */
public record Item(
        int command,
        int frame,
        float param1,
        float param2,
        float param3,
        float param4,
        double latitude,
        double longitude,
        double altitude,
        boolean autoContinue,
        Place place) {
    /** The same with another first parameter. */
    public Item withParam1(float first) {
        return new Item(
                command, frame, first, param2, param3, param4, latitude, longitude, altitude, autoContinue, place);
    }
}
