package dev.midge.workbench.cli;

import picocli.CommandLine.Command;

@Command(name = "schema", description = "Print the JSON Schema of configs, which gives an editor completion and help.")
final class SchemaCommand implements Runnable {
    @Override
    public void run() {
        Console.json(JsonSchema.of(Plugins.types()));
    }
}
