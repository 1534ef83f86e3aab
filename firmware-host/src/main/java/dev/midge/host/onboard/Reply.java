package dev.midge.host.onboard;

import java.util.List;

/** A controller's answer to a request. */
public record Reply(boolean done, List<String> lines) {}
