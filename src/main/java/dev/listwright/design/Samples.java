package dev.listwright.design;

import dev.listwright.io.Resource;
import dev.listwright.task.Progress;
import java.util.ArrayList;
import java.util.List;

/** The samples and lessons that come with the application. A jar cannot be listed, so an index names them. */
public final class Samples {
    private Samples() {}

    public static List<Sample> all() {
        List<List<String>> index = new Resource("samples/index.txt").table();
        List<Sample> samples = new ArrayList<>();
        for (List<String> row : index) {
            Progress.report("Reading the designs", samples.size(), index.size());
            samples.add(named(row.get(0)));
        }
        return List.copyOf(samples);
    }

    public static Sample named(String name) {
        return new Sample(name, StarterTemplates.bundled("samples/" + name + DesignFormat.EXTENSION));
    }
}
