package dev.midge.host.mission;

/** A place on Earth, in degrees and in metres above sea level. */
public record Point(double latitude, double longitude, double altitude) {}
