package dev.listwright.ui.convert;

import dev.listwright.convert.source.Mockup;
import dev.listwright.convert.source.SourceLine;
import dev.listwright.text.Range;
import dev.listwright.text.TextEdit;
import dev.listwright.ui.code.CodeEditor;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import org.fxmisc.richtext.util.UndoUtils;

/** The mockup's HTML and CSS to edit, and the formatter's JSON to read. */
final class SourcePane extends TabPane implements AutoCloseable {
    private final CodeEditor html;
    private final CodeEditor css;
    private final CodeEditor json = new CodeEditor("Formatter", text -> {});

    private final ObjectProperty<Mockup> mockup;
    private final StringProperty result = new SimpleStringProperty("");

    SourcePane(ObjectProperty<Mockup> mockup) {
        this.mockup = mockup;
        html = editor("HTML", text -> mockup.set(mockup.get().withHtml(text)));
        css = editor("CSS", text -> mockup.set(mockup.get().withSheet(text)));
        json.area().setEditable(false);
        json.showLongTextsInParts();
        Tab jsonTab = new Tab("JSON", json);
        // Laying out a large formatter takes a while, so it waits until somebody looks.
        Runnable mirror = () -> json.mirror(jsonTab.isSelected() ? result.get() : "");
        result.subscribe(mirror);
        jsonTab.selectedProperty().subscribe(mirror);
        getTabs().addAll(new Tab("HTML", html), new Tab("CSS", css), jsonTab);
        setTabClosingPolicy(TabClosingPolicy.UNAVAILABLE);
        mockup.subscribe(now -> {
            // An edit that is being typed is already there.
            html.mirror(now.html());
            css.mirror(now.sheet());
        });
        html.area().getUndoManager().forgetHistory();
    }

    private static CodeEditor editor(String name, Consumer<String> typed) {
        CodeEditor editor = new CodeEditor(name, typed);
        editor.setLanguage(new MarkupColours());
        editor.showLongTextsInParts();
        editor.area().setId(name.toLowerCase(Locale.ROOT) + "-source");
        editor.area().setUndoManager(UndoUtils.plainTextUndoManager(editor.area()));
        return editor;
    }

    void showResult(String text) {
        result.set(text);
    }

    void focus() {
        html.area().requestFocus();
    }

    /** Shows a line of the HTML or the CSS. A linked sheet is not open here, so for that it shows the link. */
    void reveal(SourceLine origin) {
        CodeEditor editor = origin.file().equals(Mockup.SHEET) ? css : html;
        String text = editor.text();
        boolean isOwn = origin.file().isEmpty() || editor.equals(css);
        int start = isOwn ? 0 : text.lastIndexOf('\n', Math.max(0, text.indexOf(origin.file()))) + 1;
        for (int line = 1; isOwn && line < origin.line() && text.indexOf('\n', start) >= 0; line++) {
            start = text.indexOf('\n', start) + 1;
        }
        getSelectionModel().select(editor.equals(css) ? 1 : 0);
        editor.spotlight(
                new Range(start, text.indexOf('\n', start) < 0 ? text.length() : text.indexOf('\n', start)), start);
    }

    /** Puts a placeholder in the place of a text, keeping the white space around it. */
    void bind(Range text, String column) {
        String old = text.cutFrom(mockup.get().html());
        int start = text.start() + old.length() - old.stripLeading().length();
        String placeholder = "{{" + column + "}}";
        getSelectionModel().select(0);
        mockup.set(mockup.get()
                .withHtml(new TextEdit(start, old.strip(), placeholder)
                        .applyTo(mockup.get().html())));
        html.spotlight(new Range(start, start + placeholder.length()), start);
    }

    @Override
    public void close() {
        Stream.of(html, css, json).forEach(CodeEditor::close);
    }
}
