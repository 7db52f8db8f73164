package dev.listwright.render;

import dev.listwright.list.CellValue;
import java.util.List;
import java.util.Map;

/** What comes of clicking an element that has an action or a link. */
public sealed interface Outcome {
    /** The row really changes. */
    record Change(int rowId, Map<String, CellValue> cells) implements Outcome {}

    /** A stand-in for the panel that runs a flow. */
    record FlowPanel(String header, String button, String flowId, String item) implements Outcome {}

    /** A report of what SharePoint would do. */
    record Report(String title, List<String> details) implements Outcome {
        public Report(String title, String detail) {
            this(title, List.of(detail));
        }
    }
}
