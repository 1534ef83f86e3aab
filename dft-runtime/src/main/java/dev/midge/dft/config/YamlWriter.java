package dev.midge.dft.config;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.Map;
import org.snakeyaml.engine.v2.api.Dump;
import org.snakeyaml.engine.v2.api.DumpSettings;
import org.snakeyaml.engine.v2.common.NonPrintableStyle;
import org.snakeyaml.engine.v2.schema.FailsafeSchema;

/** Prints a tree as YAML. */
final class YamlWriter {
    private YamlWriter() {}

    static String write(Tree tree) {
        // The failsafe schema knows only text, as the reader does, so numbers need no quotes.
        DumpSettings settings = DumpSettings.builder()
                .setSchema(new FailsafeSchema())
                .setNonPrintableStyle(NonPrintableStyle.ESCAPE)
                .setWidth(120)
                .build();
        return new Dump(settings).dumpToString(plain(tree));
    }

    private static Object plain(Tree tree) {
        if (tree instanceof Tree.Keys keys) {
            Map<String, Object> map = new LinkedHashMap<>();
            keys.entries().forEach((key, value) -> map.put(key, plain(value)));
            return map;
        }
        return tree instanceof Tree.Items list
                ? new ArrayList<>(list.items().stream().map(YamlWriter::plain).toList())
                : ((Tree.Text) tree).text();
    }
}
