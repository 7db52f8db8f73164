package dev.listwright.ui.model;

import dev.listwright.assist.visual.Template;
import dev.listwright.design.Design;
import dev.listwright.design.FileSession;
import dev.listwright.design.StarterTemplates;
import dev.listwright.design.UndoHistory;
import dev.listwright.expression.Scope;
import dev.listwright.formatter.Formatter;
import dev.listwright.formatter.FormatterKind;
import dev.listwright.formatter.Slot;
import dev.listwright.lint.Linter;
import dev.listwright.list.ListView;
import dev.listwright.list.MockList;
import dev.listwright.render.page.Layout;
import dev.listwright.render.page.PageState;
import dev.listwright.text.Range;
import dev.listwright.text.TextEdit;
import dev.listwright.ui.kit.FrameTiming;
import dev.listwright.ui.kit.LatestOnlyWorker;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.jspecify.annotations.Nullable;

/**
 * What one window is working on. Panes change the design only through here, and show only what comes out of here, so they
 * never need to know of one another.
 */
public final class Workspace implements FileSession.Editor, AutoCloseable {
    private final UserSettings settings;
    private final Clock clock;
    private final LatestOnlyWorker drawing = new LatestOnlyWorker("preview", Duration.ZERO);
    private final LatestOnlyWorker checking = new LatestOnlyWorker("lint", Duration.ofMillis(250));
    private final ReadOnlyObjectWrapper<Design> design;
    private final ReadOnlyObjectWrapper<PreviewOptions> viewing = new ReadOnlyObjectWrapper<>(PreviewOptions.INITIAL);
    private final ReadOnlyObjectWrapper<@Nullable Slot> activeSlot = new ReadOnlyObjectWrapper<>();
    private final ReadOnlyObjectWrapper<@Nullable Selection> selection = new ReadOnlyObjectWrapper<>();
    private final ReadOnlyObjectWrapper<@Nullable Snapshot> snapshot = new ReadOnlyObjectWrapper<>();
    private final ReadOnlyObjectWrapper<@Nullable Analysis> analysis = new ReadOnlyObjectWrapper<>();
    private final ObjectProperty<@Nullable Scope> inspected = new SimpleObjectProperty<>();
    private final BooleanProperty designing = new SimpleBooleanProperty();
    private final StringProperty message = new SimpleStringProperty("");
    private final List<Consumer<Pointer>> pointerListeners = new ArrayList<>();
    private final List<Consumer<Slot>> restructureListeners = new ArrayList<>();
    private final List<Runnable> openListeners = new ArrayList<>();
    private Consumer<Slot> layoutChooser = this::openFormatter;
    private UndoHistory history;
    private SnapshotMaker maker = new SnapshotMaker();
    private boolean drawPending;
    private boolean awaitingKey;
    private @Nullable Snapshot behindKey;

    /**
     * A place in a formatter's text that the editor should show.
     *
     * @param changed whether the place has just been edited, as opposed to being asked for
     */
    public record Pointer(Slot slot, Range range, boolean changed) {}

    public Workspace(Design initial, UserSettings settings, Clock clock) {
        this.settings = settings;
        this.clock = clock;
        history = new UndoHistory(initial);
        design = new ReadOnlyObjectWrapper<>(initial);
        settings.remoteImages().subscribe(this::draw);
        settings.target().subscribe((was, is) -> check());
        settings.disabledRules().subscribe((was, is) -> check());
        open(initial);
    }

    public UserSettings settings() {
        return settings;
    }

    @Override
    public Design design() {
        return design.get();
    }

    public ReadOnlyObjectProperty<Design> designProperty() {
        return design.getReadOnlyProperty();
    }

    /** The real time. Any thread may ask. */
    public Instant now() {
        return clock.instant();
    }

    /** The list as its viewer sees it now. */
    public ListView listView() {
        return design().viewAt(clock.instant());
    }

    public PreviewOptions viewing() {
        return viewing.get();
    }

    public ReadOnlyObjectProperty<PreviewOptions> viewingProperty() {
        return viewing.getReadOnlyProperty();
    }

    public Optional<Slot> activeSlot() {
        return Optional.ofNullable(activeSlot.get());
    }

    public ReadOnlyObjectProperty<@Nullable Slot> activeSlotProperty() {
        return activeSlot.getReadOnlyProperty();
    }

    public Optional<Selection> selection() {
        return Optional.ofNullable(selection.get());
    }

    public ReadOnlyObjectProperty<@Nullable Selection> selectionProperty() {
        return selection.getReadOnlyProperty();
    }

    public Optional<Snapshot> snapshot() {
        return Optional.ofNullable(snapshot.get());
    }

    public ReadOnlyObjectProperty<@Nullable Snapshot> snapshotProperty() {
        return snapshot.getReadOnlyProperty();
    }

    public Optional<Analysis> analysis() {
        return Optional.ofNullable(analysis.get());
    }

    public ReadOnlyObjectProperty<@Nullable Analysis> analysisProperty() {
        return analysis.getReadOnlyProperty();
    }

    /** The scope of what was last clicked in Design mode. Listeners hear of every click, since it is cleared first. */
    public ObjectProperty<@Nullable Scope> inspectedProperty() {
        return inspected;
    }

    /** Whether the preview is a canvas, as opposed to behaving as SharePoint does. */
    public BooleanProperty designingProperty() {
        return designing;
    }

    /** A passing remark for the status bar. */
    public StringProperty message() {
        return message;
    }

    /** The model of a formatter, if the worker has caught up with its text. */
    public Optional<Formatter> formatter(Slot slot) {
        return snapshot()
                .flatMap(latest -> latest.typed().in(slot))
                .filter(formatter ->
                        formatter.text().equals(design().formatters().get(slot)));
    }

    /** Whether the preview and the problems are those of the design as it now is. */
    public boolean isSettled() {
        return !drawPending
                && analysis()
                        .map(Analysis::snapshot)
                        .filter(latest -> latest.design().equals(design())
                                && latest.viewing().equals(viewing()))
                        .isPresent();
    }

    @Override
    public void say(String remark) {
        message.set(remark);
    }

    @Override
    public void open(Design opened) {
        // Nothing of the previous design may be shown, or arrive later.
        drawing.abandon();
        checking.abandon();
        analysis.set(null);
        snapshot.set(null);
        message.set("");
        history = new UndoHistory(opened);
        maker = new SnapshotMaker();
        selection.set(null);
        inspected.set(null);
        activeSlot.set(null);
        viewing.set(PreviewOptions.INITIAL.withWindow(viewing().window()));
        publish();
        if (!viewing().layout().isForm()) {
            turnTo(design().views().currentIndex());
        }
        openListeners.forEach(Runnable::run);
    }

    public void onOpened(Runnable listener) {
        openListeners.add(listener);
    }

    @Override
    public void edit(String label, UnaryOperator<Design> change) {
        history.change(label, change.apply(design()));
        publish();
    }

    /** One named, undoable change of a formatter's text, which the editor points out. */
    public void editText(String label, Slot slot, String text) {
        editText(label, slot, text, design().list());
    }

    /** The same, together with the list that the new text needs. */
    public void editText(String label, Slot slot, String text, MockList list) {
        TextEdit edit = TextEdit.between(design().textOf(slot), text);
        if (list.equals(design().list())) {
            history.changeText(label, slot, text);
        } else {
            history.change(label, design().withList(list).withFormatter(slot, text));
        }
        publish();
        pointAt(slot, edit);
    }

    /** An edit that adds, moves or removes elements. */
    void restructure(String label, Slot slot, String text, MockList list) {
        if (!text.equals(design().textOf(slot))) {
            editText(label, slot, text, list);
            restructureListeners.forEach(listener -> listener.accept(slot));
        }
    }

    /** The listener is told after the edit, while the preview still shows the design as it was. */
    public void onRestructured(Consumer<Slot> listener) {
        restructureListeners.add(listener);
    }

    /** Changes a formatter's text as a part of the last edit, so that both are undone together. */
    public void amendText(Slot slot, String text) {
        history.amendText(slot, text);
        publish();
    }

    /** A keystroke or a paste in the editor. */
    public void type(Slot slot, String text) {
        history.type(slot, text);
        if (!awaitingKey) {
            // The page is drawn meanwhile, but the panes hear of it only once the letter has been painted.
            awaitingKey = true;
            FrameTiming.afterNext(() -> {
                awaitingKey = false;
                Optional.ofNullable(behindKey).ifPresent(this::present);
            });
        }
        FrameTiming.hurry();
        publish();
    }

    public Optional<String> undoLabel() {
        return history.undoLabel();
    }

    public Optional<String> redoLabel() {
        return history.redoLabel();
    }

    public void undo() {
        history.undo().ifPresent(this::show);
    }

    public void redo() {
        history.redo().ifPresent(this::show);
    }

    private void show(UndoHistory.Step step) {
        publish();
        if (step instanceof UndoHistory.TextStep text) {
            pointAt(text.slot(), text.edit());
        }
    }

    public void view(UnaryOperator<PreviewOptions> change) {
        PreviewOptions changed = change.apply(viewing());
        if (!changed.equals(viewing())) {
            viewing.set(changed);
            draw();
        }
    }

    /** Brings a formatter's tab to the front, and turns the preview to where that formatter can be seen. */
    public void activate(Slot slot) {
        if (!design().formatters().containsKey(slot) || slot.equals(activeSlot.get())) {
            return;
        }
        selection.set(null);
        activeSlot.set(slot);
        if (slot.kind().isForm()) {
            view(now -> now.layout().isForm() ? now : now.withLayout(Layout.DISPLAY_FORM));
        } else {
            turnTo(design().showing(slot).views().currentIndex());
        }
    }

    /** The same, after adding a small formatter to start from if the slot is empty. */
    public void openFormatter(Slot slot) {
        if (!design().formatters().containsKey(slot)) {
            edit("Add formatter", old -> StarterTemplates.withStarter(old, slot));
        }
        activate(slot);
    }

    /** The same, but an empty slot that has layouts starts from a choice of them. */
    public void startFormatter(Slot slot) {
        if (design().formatters().containsKey(slot)
                || Template.layouts(slot.kind()).isEmpty()) {
            openFormatter(slot);
        } else {
            layoutChooser.accept(slot);
        }
    }

    public void setLayoutChooser(Consumer<Slot> chooser) {
        layoutChooser = chooser;
    }

    /** Turns the preview to one of the design's views, and brings its formatter to the front if it has one. */
    public void showView(int index) {
        turnTo(index);
        activate(Slot.ofView(design().views(), index));
    }

    private void turnTo(int index) {
        history.showView(index);
        if (index != design().views().currentIndex()) {
            design.set(history.design());
            startView();
            draw();
        }
        view(now -> now.withLayout(layoutOfView()));
    }

    /** What was folded, scrolled or open belonged to the view before. */
    private void startView() {
        viewing.set(viewing().withLayout(layoutOfView()).withPage(page -> PageState.INITIAL));
    }

    private Layout layoutOfView() {
        return Layout.showing(FormatterKind.of(design().views().current().type()));
    }

    public void select(@Nullable Selection selected) {
        if (selected != null) {
            // The preview stays as it is: the element has just been picked there, or is in the active formatter.
            activeSlot.set(selected.slot());
        }
        selection.set(selected);
    }

    public void reveal(Slot slot, Range range) {
        point(new Pointer(slot, range, false));
    }

    public void onPointer(Consumer<Pointer> listener) {
        pointerListeners.add(listener);
    }

    /** When nearly everything has changed, as in laying a text out afresh, there is nothing to point at but its start. */
    private void pointAt(Slot slot, TextEdit edit) {
        boolean isRewrite = edit.inserted().length() > design().textOf(slot).length() * 0.9;
        point(new Pointer(slot, isRewrite ? Range.START : new Range(edit.start(), edit.insertedEnd()), true));
    }

    private void point(Pointer pointer) {
        activate(pointer.slot());
        pointerListeners.forEach(listener -> listener.accept(pointer));
    }

    private void publish() {
        Set<Slot> before = design().formatters().keySet();
        List<Object> viewBefore = List.of(design().views().currentIndex(), layoutOfView());
        design.set(history.design());
        if (!viewBefore.equals(List.of(design().views().currentIndex(), layoutOfView()))) {
            startView();
        }
        Set<Slot> slots = design().formatters().keySet();
        Optional<Slot> added = slots.stream()
                .filter(slot -> !before.contains(slot))
                .findFirst()
                .filter(slot -> activeSlot.get() != null);
        if (added.isPresent() || !slots.contains(activeSlot.get())) {
            selection.set(null);
            added.or(() -> slots.stream().findFirst()).ifPresentOrElse(this::activate, () -> activeSlot.set(null));
        }
        draw();
    }

    private void draw() {
        SnapshotMaker current = maker;
        Design drawn = design();
        PreviewOptions how = viewing();
        boolean remoteImages = settings.remoteImages().get();
        drawPending = true;
        // Lint of the old state would only take the processor from this drawing.
        checking.abandon();
        behindKey = null;
        drawing.request(() -> current.make(drawn, how, clock.instant(), remoteImages), this::present);
    }

    private void present(Snapshot made) {
        behindKey = awaitingKey ? made : null;
        if (!awaitingKey) {
            drawPending = false;
            snapshot.set(made);
            check();
        }
    }

    private void check() {
        snapshot().ifPresent(latest -> {
            Linter linter = new Linter(
                    settings.target().get(),
                    latest.design().theme(),
                    settings.disabledRules().get());
            checking.request(() -> Analysis.of(latest, linter), analysis::set);
        });
    }

    @Override
    public void close() {
        drawing.close();
        checking.close();
    }
}
