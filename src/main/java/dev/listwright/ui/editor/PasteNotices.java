package dev.listwright.ui.editor;

import dev.listwright.assist.inference.InferredList;
import dev.listwright.assist.inference.ListInference;
import dev.listwright.design.Design;
import dev.listwright.formatter.Formatter;
import dev.listwright.formatter.FormatterKind;
import dev.listwright.formatter.Slot;
import dev.listwright.text.Range;
import dev.listwright.text.Severity;
import dev.listwright.text.Wording;
import dev.listwright.ui.kit.BackgroundTasks;
import dev.listwright.ui.kit.Dialogs;
import dev.listwright.ui.kit.NoticeBar;
import dev.listwright.ui.kit.UserAction;
import dev.listwright.ui.model.Analysis;
import dev.listwright.ui.model.Workspace;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.UnaryOperator;

/** The notices under the editor, which get a pasted formatter showing properly in one click. */
final class PasteNotices {
    private static final String FIT = "fit";
    private static final String PASTE = "paste";
    private static final String LAYOUT = "layout";
    private static final int MINIFIED_LENGTH = 400;

    /** From this length on, a text is not read on the UI thread. */
    private static final int LONG_TEXT = 300_000;

    private final Workspace workspace;
    private final Dialogs dialogs;
    private final BooleanSupplier isUntouched;
    private final NoticeBar notices = new NoticeBar();
    private final Map<String, String> lastSaid = new HashMap<>();

    PasteNotices(Workspace workspace, Dialogs dialogs, BooleanSupplier isUntouched) {
        this.dialogs = dialogs;
        this.workspace = workspace;
        this.isUntouched = isUntouched;
        workspace.designProperty().subscribe(design -> notices.hide(PASTE));
        workspace.analysisProperty().subscribe(analysis -> review());
        workspace.snapshotProperty().subscribe(snapshot -> offerLayout());
        workspace.activeSlotProperty().subscribe(slot -> {
            review();
            offerLayout();
        });
    }

    NoticeBar notices() {
        return notices;
    }

    /** In a design that nobody has worked on, a pasted formatter gets the list that it expects. Elsewhere that is offered. */
    void pasteWhole(Slot slot, String text) {
        Design before = workspace.design();
        if (!isUntouched.getAsBoolean()
                || (text.length() < LONG_TEXT && Formatter.read(slot, text).isBroken())) {
            if (slot.kind() == FormatterKind.COLUMN && !before.view().widths().containsKey(slot.column())) {
                workspace.edit(
                        "Paste",
                        design -> design.withFormatter(slot, text)
                                .withView(design.view().withRoomFor(slot.column())));
            } else {
                workspace.editText("Paste", slot, text);
            }
            workspace.reveal(slot, Range.START);
            return;
        }
        infer(
                "Infer a list",
                design -> onOwnList(design, FormatterKind.detect(text, ""), text),
                () -> notices.show(
                        PASTE,
                        Severity.HINT,
                        "The pasted formatter is shown on a list made up to suit it.",
                        UserAction.of(
                                "Keep the previous list",
                                () -> workspace.edit("Paste", design -> before.withFormatter(slot, text)))));
    }

    private static Design onOwnList(Design design, FormatterKind kind, String text) {
        return Design.around(kind, text, null, "")
                .withContext(design.context())
                .withTheme(design.theme())
                .withLook(design.look());
    }

    /** An edit that makes up data, which can take long. If the design has changed meanwhile, it is worked out again. */
    private void infer(String label, UnaryOperator<Design> change, Runnable afterwards) {
        Design before = workspace.design();
        new BackgroundTasks(dialogs)
                .run(
                        "Making up data",
                        () -> change.apply(before),
                        changed -> {
                            if (before.equals(workspace.design())) {
                                workspace.edit(label, design -> changed);
                                afterwards.run();
                            } else {
                                infer(label, change, afterwards);
                            }
                        },
                        refusal -> workspace.message().set(refusal.reason()));
    }

    private void review() {
        Analysis.Report report = workspace
                .analysis()
                .flatMap(analysis -> analysis.of(workspace.activeSlot().orElse(null)))
                .orElse(null);
        if (report == null) {
            say(FIT, "");
            return;
        }
        Slot slot = report.formatter().slot();
        UserAction ownList = UserAction.of(
                "Replace the design with a list made for it",
                () -> infer(
                        "Infer a list",
                        design -> onOwnList(design, report.apparentKind(), design.textOf(slot)),
                        () -> {}));
        List<String> missing = report.missingColumns();
        if (report.apparentKind() != slot.kind()) {
            say(
                    FIT,
                    "This text is a formatter of another kind: "
                            + report.apparentKind().label().toLowerCase(Locale.ROOT) + ".",
                    UserAction.of("Move it there", () -> move(slot, report.apparentKind())),
                    ownList);
        } else {
            say(
                    FIT,
                    missing.isEmpty()
                            ? ""
                            : workspace.design().titleOf(slot) + " reads " + Wording.count(missing.size(), "column")
                                    + " that the list lacks: " + Wording.shorten(String.join(", ", missing), 90),
                    UserAction.of(
                            missing.size() == 1 ? "Add the column" : "Add the columns",
                            () -> infer("Add missing columns", design -> complete(design, slot), () -> {})),
                    ownList);
        }
    }

    /** This does not wait for lint, which is slow on just the texts that most need it. */
    private void offerLayout() {
        Optional<Slot> minified = workspace
                .snapshot()
                .flatMap(snapshot -> workspace.activeSlot().flatMap(snapshot.typed()::in))
                .filter(formatter -> !formatter.isBroken()
                        && formatter.kind() != FormatterKind.CONDITION
                        && formatter.text().length() > MINIFIED_LENGTH
                        && formatter.text().strip().indexOf('\n') < 0)
                .map(Formatter::slot);
        say(
                LAYOUT,
                minified.isPresent() ? "This formatter is all on one line." : "",
                UserAction.of("Format it", new Refactorings(workspace, dialogs)::format));
    }

    /** Says a thing once, so that a notice that has been dismissed stays away. */
    private void say(String key, String text, UserAction... actions) {
        if (text.equals(lastSaid.put(key, text))) {
            return;
        }
        if (text.isEmpty()) {
            notices.hide(key);
        } else {
            notices.show(key, Severity.HINT, text, actions);
        }
    }

    private void move(Slot from, FormatterKind kind) {
        Slot to = workspace.design().slotFor(kind, workspace.design().list().mainColumn());
        infer(
                "Move formatter",
                design -> complete(design.withFormatter(from, null).withFormatter(to, design.textOf(from)), to),
                () -> workspace.activate(to));
    }

    private Design complete(Design given, Slot slot) {
        Design design = given.showing(slot);
        InferredList completed =
                ListInference.complete(Formatter.read(slot, design.textOf(slot)), design.viewAt(workspace.now()));
        return design.withList(completed.list()).withView(completed.view());
    }
}
