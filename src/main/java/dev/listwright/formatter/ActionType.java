package dev.listwright.formatter;

import java.util.Arrays;
import java.util.Optional;

/** The catalogue of {@code customRowAction} actions. */
public enum ActionType {
    DEFAULT_CLICK("defaultClick", "Opens the item."),
    EDIT_PROPS("editProps", "Opens the item's edit form."),
    SHARE("share", "Opens the sharing dialog."),
    DELETE("delete", "Asks whether to delete the item."),
    OPEN_CONTEXT_MENU("openContextMenu", "Opens the item's menu."),
    EXECUTE_FLOW(
            "executeFlow",
            "Runs a Power Automate flow. actionParams is a string of JSON with id, headerText and runFlowButtonText."),
    SET_VALUE("setValue", "Changes the item. actionInput maps internal column names to their new values."),
    EMBED("embed", "Opens a page in a callout. actionInput has src, width and height."),
    COPY_LINK("copyLink", "Copies a link to the item."),
    COMMENT("comment", "Opens the item's comments."),
    OPEN_APPROVAL_DIALOG("openApprovalDialog", "Opens the approval dialog."),
    PREVIEW_FILE("previewFileAction", "Opens a preview of the file."),
    COPY_FILE("copyFile", "Copies the file. actionParams is a string of JSON with destinationUrl."),
    MOVE_FILE("moveFile", "Moves the file. actionParams is a string of JSON with destinationUrl."),
    EXECUTE_QUICK_STEP("executeQuickStep", "Runs a quick step. actionInput has ruleTemplateId.");

    private final String key;
    private final String help;

    ActionType(String key, String help) {
        this.key = key;
        this.help = help;
    }

    public static Optional<ActionType> withKey(String key) {
        return Arrays.stream(values()).filter(type -> type.key.equals(key)).findFirst();
    }

    public String key() {
        return key;
    }

    /** Whether it is of no use in a group's header or a footer. There, {@code defaultClick} opens or closes the group. */
    public boolean needsItem() {
        return this != EMBED && this != DEFAULT_CLICK;
    }

    public String help() {
        return help;
    }
}
