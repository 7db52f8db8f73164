package dev.listwright.exchange.outbound;

import dev.listwright.exchange.caml.FieldXml;
import dev.listwright.exchange.caml.ViewXml;
import dev.listwright.formatter.Formatter;
import dev.listwright.formatter.FormatterKind;
import dev.listwright.formatter.Slot;
import dev.listwright.formatter.StorageKeys;
import dev.listwright.list.Column;
import dev.listwright.list.MockList;
import dev.listwright.list.NamedView;
import dev.listwright.list.Row;
import dev.listwright.list.ViewType;
import dev.listwright.text.InputException;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;

/** Writes a script that applies formatters to a real list, and that can create the list and its rows. */
final class DeploymentScript {
    private final Shell shell;
    private final ScriptTemplate template;
    private final Deployment deployment;
    private final Set<String> parameters = new LinkedHashSet<>();
    private final StringBuilder usage = new StringBuilder();
    private final StringBuilder steps = new StringBuilder();

    DeploymentScript(Shell shell, Deployment deployment) {
        this.shell = shell;
        this.deployment = deployment;
        template = shell.template();
    }

    String write() throws InputException {
        String title = deployment.list().title();
        parameters.add(template.section(
                title.equals(MockList.DEFAULT_TITLE) ? "ask-list" : "list", Map.of("title", shell.quote(title))));
        if (!deployment.list().columns().isEmpty()) {
            writeCreation();
        }
        if (deployment.formatters().stream().anyMatch(formatter -> isFormPart(formatter.kind()))) {
            parameters.add(template.section(
                    "form-parameter", Map.of("title", shell.quote(deployment.isLibrary() ? "Document" : "Item"))));
            start("form-start", Map.of());
        }
        for (Formatter formatter : deployment.formatters()) {
            writeFormatter(formatter);
        }
        if (!deployment.rows().isEmpty()) {
            writeRows();
        }
        return template.section(
                        "start",
                        Map.of("parameters", String.join("", parameters).stripTrailing(), "usage", usage.toString()))
                + steps;
    }

    private static boolean isFormPart(FormatterKind kind) {
        return kind.isForm() && kind != FormatterKind.CONDITION;
    }

    private void start(String section, Map<String, String> values) {
        steps.append('\n').append(template.section(section, values));
    }

    private void offer(String option) {
        parameters.add(template.section(option + "-parameter", Map.of()));
        usage.append(template.section(option + "-usage", Map.of()));
    }

    private void writeCreation() {
        offer("create");
        MockList list = deployment.list();
        start(
                "create",
                Map.of(
                        "template",
                        deployment.isLibrary() ? "DocumentLibrary" : "GenericList",
                        "heading",
                        shell.quote(list.column(MockList.TITLE)
                                .map(Column::displayName)
                                .orElse(MockList.TITLE))));
        for (Column column : deployment.ownColumns()) {
            steps.append(template.section(
                    "create-column",
                    Map.of(
                            "name",
                            shell.quote(column.name()),
                            "xml",
                            shell.quote(FieldXml.write(column, list.title()).toString()))));
        }
        for (NamedView view : deployment.namedViews()) {
            ViewXml xml = deployment.xmlOf(view);
            steps.append(template.section(
                    "create-view",
                    Map.of(
                            "view", nameOf(view),
                            "fields", shell.names(xml.fields()),
                            "query", shell.quote(xml.query().inner()),
                            "settings", shell.properties(deployment.propertiesOf(view)),
                            "first", shell.firstView(deployment.isDefault(view)))));
        }
    }

    /** The first view of each layout has a parameter, by which it can be given another name. */
    private String nameOf(NamedView view) {
        Slot slot = Slot.ofView(deployment.views(), deployment.views().all().indexOf(view));
        if (!slot.view().isEmpty()) {
            return shell.quote(view.name());
        }
        String parameter = shell.viewParameter(slot.kind());
        parameters.add(
                template.section("view-parameter", Map.of("parameter", parameter, "title", shell.quote(view.name()))));
        return shell.variable(parameter);
    }

    private void writeFormatter(Formatter formatter) throws InputException {
        FormatterKind kind = formatter.kind();
        Map<String, String> values = new HashMap<>(Map.of(
                "label",
                kind.label(),
                "content",
                kind == FormatterKind.CONDITION
                        ? shell.quote(formatter.text().strip())
                        : StrictJson.stored(formatter)));
        if (kind.belongsToColumn()) {
            String column = formatter.slot().column();
            parameters.add(column.isEmpty() ? template.section("ask-column", values) : "");
            values.put("column", column.isEmpty() ? shell.variable("Column") : shell.quote(column));
        } else if (kind.isView()) {
            NamedView view = deployment.viewOf(formatter);
            values.put("view", nameOf(view));
            values.put("type", shell.quote(ViewXml.viewType2(view.type())));
            if (view.type() != ViewType.LIST) {
                start("layout", values);
            }
        } else {
            values.put("part", StorageKeys.of(kind).get(0));
        }
        start(kind.belongsToColumn() ? kind.key() : kind.isView() ? "view" : "form", values);
    }

    private void writeRows() {
        offer("rows");
        boolean isCut = deployment.list().rows().size() > Deployment.MOST_ROWS;
        start(
                "rows",
                Map.of(
                        "note",
                        (isCut ? "The first " + Deployment.MOST_ROWS + " mock rows" : "The mock rows")
                                + ", without the lookups, pictures, places and terms that would point at nothing on your site."));
        for (Row row : deployment.rows()) {
            Map<String, Object> values = deployment.valuesOf(row);
            values.computeIfPresent(
                    MockList.TITLE,
                    (name, title) -> Deployment.textOf(title).replace('\n', ' ').strip());
            steps.append(template.section(
                    "row",
                    Map.of(
                            "title",
                                    shell.quote(values.getOrDefault(MockList.TITLE, "")
                                            .toString()),
                            "values", shell.values(values),
                            "people", shell.names(deployment.peopleIn(row)))));
        }
    }
}
