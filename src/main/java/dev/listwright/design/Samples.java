package dev.listwright.design;

import dev.listwright.text.Resource;
import java.util.List;

/** The samples and lessons that come with the application. A jar cannot be listed, so an index names them. */
public final class Samples {
    private Samples() {}

    public static List<Sample> all() {
        return new Resource("samples/index.txt")
                .table().stream().map(row -> named(row.get(0))).toList();
    }

    public static Sample named(String name) {
        return new Sample(name, Starters.bundled("samples/" + name + DesignFormat.EXTENSION));
    }
}
