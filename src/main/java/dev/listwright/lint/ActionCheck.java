package dev.listwright.lint;

import dev.listwright.formatter.ActionType;
import dev.listwright.formatter.Element;
import dev.listwright.json.Json;
import dev.listwright.json.JsonDocument;
import dev.listwright.lint.Finding.Fix;
import dev.listwright.text.Wording;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** What a {@code customRowAction} needs in order to work. */
record ActionCheck(LintRun review) implements Check {
    private static final List<String> NAMES =
            Arrays.stream(ActionType.values()).map(ActionType::key).toList();

    @Override
    public void element(Element element) {
        Element.Action action = element.behaviour().action();
        Json name = action == null ? null : action.source().get("action").orElse(null);
        if (action == null || name == null) {
            return;
        }
        if (action.type() == null) {
            checkName(name);
            return;
        }
        switch (action.type()) {
            case EXECUTE_FLOW -> checkParams(action, name, "id");
            case COPY_FILE, MOVE_FILE -> checkParams(action, name, "destinationUrl");
            case EMBED -> checkInput(action, name, "src", "embed has no page to open.");
            case EXECUTE_QUICK_STEP ->
                checkInput(
                        action, name, "ruleTemplateId", "executeQuickStep is reported to do nothing without its rule.");
            case SET_VALUE -> checkTargets(action, name);
            case DEFAULT_CLICK,
                    EDIT_PROPS,
                    SHARE,
                    DELETE,
                    OPEN_CONTEXT_MENU,
                    COPY_LINK,
                    COMMENT,
                    OPEN_APPROVAL_DIALOG,
                    PREVIEW_FILE -> {}
        }
    }

    private void checkInput(Element.Action action, Json name, String needed, String consequence) {
        if (action.inputs().stream().noneMatch(input -> input.name().equals(needed))) {
            review.report(Rule.MISSING_KEY.at(
                    name.range(), consequence + " Add \"actionInput\" with a " + Wording.quote(needed) + "."));
        }
    }

    private void checkName(Json name) {
        String written = name.scalar().orElse("");
        if (!(name instanceof Json.Str) || written.startsWith("=") || written.startsWith("[$")) {
            review.report(
                    Rule.UNKNOWN_ACTION.at(
                            name.range(),
                            "SharePoint takes one action by its plain name, and does not work it out, so this element does nothing. Use one button for each action, and hide each with a display formula."));
        } else if (!written.isEmpty()) {
            Optional<String> meant = Wording.nearest(written, NAMES);
            review.report(Rule.UNKNOWN_ACTION.at(
                            name.range(),
                            "There is no action " + Wording.quote(written) + ", so this element does nothing. "
                                    + meant.map(known -> "Write " + Wording.quote(known) + ".")
                                            .orElse("The actions are " + String.join(", ", NAMES) + ".")))
                    .perhapsFixedBy(() -> meant.map(known -> review.replace(name, known)));
        }
    }

    private void checkParams(Element.Action action, Json name, String needed) {
        Json params = action.source().get("actionParams").orElse(null);
        String lacking =
                "actionParams must be a string of JSON with " + Wording.quote(needed) + ", or the action does nothing.";
        if (params == null) {
            review.report(Rule.ACTION_PARAMS.at(name.range(), lacking + " Add it."));
        } else if (params instanceof Json.Obj && params.member("operator").isEmpty()) {
            review.report(Rule.ACTION_PARAMS.at(params.range(), lacking + " This is an object; put it in a string."))
                    .fixedBy(() -> new Fix(
                            "Put it in a string",
                            review.edits()
                                    .replace(
                                            params,
                                            params.range()
                                                    .cutFrom(review.edits().text())
                                                    .replaceAll("\\s*\n\\s*", " "))));
        } else if (action.params() != null) {
            for (PossibleText sketch : PossibleText.of(action.params().value())) {
                JsonDocument document = JsonDocument.read(sketch.text().replace(PossibleText.UNKNOWN, "0"));
                if (!sketch.text().startsWith(PossibleText.UNKNOWN)
                        && !sketch.text().isEmpty()
                        && (document.root() == null
                                ? sketch.isCertain()
                                : document.root().string(needed).orElse("").isBlank())) {
                    review.report(Rule.ACTION_PARAMS.at(
                            sketch.pieces().get(0).range(),
                            lacking + " "
                                    + (document.root() == null
                                            ? document.problems().get(0).message()
                                            : "Add that key.")));
                }
            }
        }
    }

    private void checkTargets(Element.Action action, Json name) {
        if (action.source()
                .get("actionInput")
                .map(input -> input instanceof Json.Obj && input.members().isEmpty())
                .orElse(true)) {
            review.report(
                    Rule.MISSING_KEY.at(
                            name.range(),
                            "setValue has nothing to set. Add \"actionInput\", with a new value under each column's internal name."));
        }
        for (Json.Member target :
                action.source().get("actionInput").map(Json::distinctMembers).orElse(List.of())) {
            String bare = target.name().replaceAll("^\\[\\$|]$", "");
            if (!bare.equals(target.name())) {
                review.report(Rule.UNKNOWN_COLUMN.at(
                                target.keyRange(),
                                "setValue takes a column's internal name without [$ ], so this sets nothing."))
                        .fixedBy(() -> review.rename(target, bare));
            } else {
                review.view().filter(view -> view.column(bare).isEmpty()).ifPresent(view -> {
                    Optional<String> meant = ColumnCheck.meantBy(bare, view);
                    review.report(Rule.UNKNOWN_COLUMN.at(
                                    target.keyRange(), ColumnCheck.unknown(bare, meant, "setValue cannot set it")))
                            .perhapsFixedBy(() -> meant.map(known -> review.rename(target, known)));
                });
            }
        }
    }
}
