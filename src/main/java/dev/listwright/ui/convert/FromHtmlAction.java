package dev.listwright.ui.convert;

import dev.listwright.convert.source.Mockup;
import dev.listwright.io.Resource;
import dev.listwright.ui.kit.Dialogs;
import dev.listwright.ui.model.Workspace;

/** Opens the From HTML window, and keeps its mockup from one opening to the next so that closing it loses nothing. */
public final class FromHtmlAction {
    private final Workspace workspace;
    private final Dialogs dialogs;
    private Mockup mockup = Mockup.of(new Resource("convert/example.html").text());

    public FromHtmlAction(Workspace workspace, Dialogs dialogs) {
        this.workspace = workspace;
        this.dialogs = dialogs;
    }

    public void open() {
        new ConvertDialog(workspace, dialogs, mockup, edited -> mockup = edited).show();
    }
}
