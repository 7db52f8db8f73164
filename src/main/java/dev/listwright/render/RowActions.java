package dev.listwright.render;

import static java.util.stream.Collectors.joining;

import dev.listwright.expression.Failure;
import dev.listwright.expression.Scope;
import dev.listwright.expression.Value;
import dev.listwright.formatter.Element;
import dev.listwright.formatter.Property;
import dev.listwright.json.Json;
import dev.listwright.json.JsonDocument;
import dev.listwright.list.CellDate;
import dev.listwright.list.CellInput;
import dev.listwright.list.CellValue;
import dev.listwright.list.Column;
import dev.listwright.list.ColumnType;
import dev.listwright.list.Context;
import dev.listwright.list.ListView;
import dev.listwright.list.Regional;
import dev.listwright.list.ValueShape;
import dev.listwright.text.EngineRule;
import dev.listwright.text.Wording;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.Month;
import java.time.temporal.ChronoUnit;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/** Carries out {@code customRowAction} and links, as far as that is possible without SharePoint. */
public final class RowActions {
    private final Sheet sheet;
    private final Drawn drawn;
    private final Scope scope;

    private RowActions(Sheet sheet, Drawn drawn) {
        this.sheet = sheet;
        this.drawn = drawn;
        scope = drawn.scope();
    }

    public static Outcome click(Sheet sheet, Drawn drawn) {
        Element.Action action = drawn.element().behaviour().action();
        if (action == null) {
            return follow(
                    drawn.attribute("href"),
                    drawn.attribute("target").equalsIgnoreCase("_blank"),
                    drawn.scope().context());
        }
        if (action.type() != null && action.type().needsItem() && !actsOnItem(drawn)) {
            return noItem();
        }
        try {
            return new RowActions(sheet, drawn).perform(action);
        } catch (Failure failure) {
            return new Outcome.Report("The action would fail", failure.problem().message());
        }
    }

    /** A form shows an item, but actions are reported to do nothing there. */
    public static boolean actsOnItem(Drawn drawn) {
        return drawn.scope().hasItem() && !drawn.formatter().kind().isForm();
    }

    /** What comes of an action or an inline editor in a group's header, a footer or a form. */
    public static Outcome noItem() {
        return new Outcome.Report(
                "SharePoint would do nothing", "A group's header, the footers and a form have no item to act on.");
    }

    public static Outcome follow(String address, boolean newTab, Context context) {
        String target = address.strip();
        String folded = target.toLowerCase(Locale.ROOT);
        if (folded.startsWith("mailto:")) {
            return new Outcome.Report("SharePoint would start an email", target);
        }
        if (folded.startsWith("tel:")) {
            return new Outcome.Report("SharePoint would start a call", target);
        }
        if (target.isEmpty()) {
            return new Outcome.Report("SharePoint would reload the list", "This link's address is empty.");
        }
        return new Outcome.Report(
                "SharePoint would open this address" + (newTab ? " in a new tab" : ""),
                target.startsWith("/") && !target.startsWith("//") ? context.origin() + target : target);
    }

    private Outcome perform(Element.Action action) {
        if (action.type() == null) {
            return new Outcome.Report(
                    "SharePoint would do nothing",
                    "It has no action "
                            + Wording.quote(action.source().string("action").orElse("")) + ".");
        }
        return switch (action.type()) {
            case SET_VALUE -> setValue(action);
            case EXECUTE_FLOW -> flow(params(action));
            case DEFAULT_CLICK ->
                scope.hasItem()
                        ? would("open the item")
                        : new Outcome.Report(
                                "SharePoint would open or close the group", "The chevron beside it does that here.");
            case EDIT_PROPS -> would("open the edit form");
            case SHARE -> would("open the sharing dialog");
            case DELETE -> would("ask whether to delete the item");
            case COPY_LINK -> would("copy a link to the item");
            case COMMENT -> would("open the item's comments");
            case OPEN_APPROVAL_DIALOG -> would("open the approval dialog");
            case PREVIEW_FILE -> would("preview the file");
            case OPEN_CONTEXT_MENU ->
                would(
                        "open the item's menu",
                        Commands.of(sheet, drawn.formatter(), 1).stream()
                                .map(Commands.Entry::text)
                                .collect(joining(", ")));
            case COPY_FILE ->
                would(
                        "copy the file",
                        "To " + params(action).string("destinationUrl").orElse("a place that the user picks"));
            case MOVE_FILE ->
                would(
                        "move the file",
                        "To " + params(action).string("destinationUrl").orElse("a place that the user picks"));
            case EMBED ->
                would(
                        "show this page in a callout",
                        input(action, "src", "(no src)"),
                        input(action, "width", "300") + " × " + input(action, "height", "300") + " pixels");
            case EXECUTE_QUICK_STEP ->
                input(action, "ruleTemplateId", "").isBlank()
                        ? new Outcome.Report(
                                "SharePoint would run no quick step", "actionInput has no \"ruleTemplateId\".")
                        : would("run a quick step", "Rule " + input(action, "ruleTemplateId", ""));
        };
    }

    private Outcome would(String deed, String... details) {
        return new Outcome.Report(
                "SharePoint would " + deed,
                Stream.concat(Stream.of(details), Stream.of(itemName())).toList());
    }

    private String itemName() {
        ListView view = sheet.view();
        String name = view.column(
                        view.settings().library() ? "FileLeafRef" : view.list().mainColumn())
                .map(column -> view.display(scope.item().row(), column))
                .orElse("");
        return "Item " + scope.item().row().id() + (name.isEmpty() ? "" : ": " + name);
    }

    private String input(Element.Action action, String name, String otherwise) {
        return action.inputs().stream()
                .filter(input -> input.name().equals(name))
                .findFirst()
                .map(input -> sheet.evaluate(input, scope).print(scope.context()))
                .orElse(otherwise);
    }

    private Json params(Element.Action action) {
        String text = action.params() == null
                ? "{}"
                : sheet.evaluate(action.params(), scope).print(scope.context());
        Json params = JsonDocument.read(text).root();
        if (params == null) {
            throw new Failure(EngineRule.ACTION_PARAMS, action.source().range(), "actionParams is not JSON: " + text);
        }
        return params;
    }

    private Outcome flow(Json params) {
        return params.string("id")
                .filter(id -> !id.isBlank())
                .<Outcome>map(id -> new Outcome.FlowPanel(
                        params.string("headerText").orElse("Run flow"),
                        params.string("runFlowButtonText").orElse("Run flow"),
                        id,
                        itemName()))
                .orElse(new Outcome.Report("SharePoint would run no flow", "actionParams has no \"id\"."));
    }

    /** Every input is worked out against the unchanged row, and either all are stored or none. */
    private Outcome setValue(Element.Action action) {
        Map<String, CellValue> cells = new LinkedHashMap<>();
        for (Property input : action.inputs()) {
            Column column = sheet.view()
                    .column(input.name())
                    .orElseThrow(() -> new Failure(
                            EngineRule.UNKNOWN_COLUMN,
                            input.keyRange(),
                            "The list has no column " + Wording.quote(input.name()) + "."));
            ColumnWrites.SET_VALUE.refusal(column).ifPresent(reason -> {
                throw new Failure(EngineRule.UNWRITABLE_COLUMN, input.keyRange(), reason);
            });
            CellValue value = store(column, sheet.evaluate(input, scope));
            if (value instanceof CellValue.Misfit misfit) {
                throw new Failure(
                        EngineRule.UNWRITABLE_COLUMN,
                        input.keyRange(),
                        column.displayName() + " takes " + CellInput.expectation(column) + ", not "
                                + Wording.quote(misfit.text()) + ".");
            }
            cells.put(column.name(), value);
        }
        return cells.isEmpty()
                ? new Outcome.Report("SharePoint would change nothing", "This setValue has no actionInput.")
                : new Outcome.Change(scope.item().row().id(), cells);
    }

    private CellValue store(Column column, Value value) {
        Context context = scope.context();
        CellInput input = new CellInput(sheet.view().list(), Regional.US);
        if (value instanceof Value.Items items && column.type().isMultiple()) {
            return CellValue.several(items.members().stream()
                    .map(member -> input.parseOne(column, typed(member)))
                    .distinct()
                    .toList());
        }
        if (column.type().shape() != ValueShape.DATE) {
            return input.parse(column, typed(value));
        }
        if (!(value instanceof Value.Moment) || Double.isNaN(value.number())) {
            return new CellInput(sheet.view().list(), context.regional()).parse(column, typed(value));
        }
        Instant instant = Instant.ofEpochMilli((long) value.number());
        if (context.regional().isDayFirst()) {
            return misread(LocalDateTime.ofInstant(instant, context.siteZone()), column);
        }
        return column.type() == ColumnType.DATE
                ? new CellDate.Local(
                        LocalDate.ofInstant(instant, context.siteZone()).atStartOfDay())
                : new CellDate.Exact(instant);
    }

    /** SharePoint writes a date month first, and reads it back in the site's order. */
    private static CellValue misread(LocalDateTime moment, Column column) {
        if (moment.getDayOfMonth() > Month.values().length) {
            return new CellValue.Misfit(Regional.US.date(moment));
        }
        LocalDate day = LocalDate.of(moment.getYear(), moment.getDayOfMonth(), moment.getMonthValue());
        return new CellDate.Local(
                column.type() == ColumnType.DATE
                        ? day.atStartOfDay()
                        : day.atTime(moment.toLocalTime().truncatedTo(ChronoUnit.MINUTES)));
    }

    /** A value as someone would type it. */
    private String typed(Value value) {
        return Stream.of("email", "title", "lookupValue")
                .flatMap(name -> Stream.ofNullable(value.property(name)))
                .filter(Value::isTruthy)
                .findFirst()
                .orElse(value)
                .print(scope.context());
    }
}
