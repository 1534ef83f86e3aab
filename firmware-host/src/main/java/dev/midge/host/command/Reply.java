package dev.midge.host.command;

import java.util.List;

/** A controller's answer to a request. */
public record Reply(boolean done, List<String> lines) {}
