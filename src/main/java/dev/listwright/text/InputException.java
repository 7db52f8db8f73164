package dev.listwright.text;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import org.jspecify.annotations.Nullable;

/** A file or value cannot be used. The message is for the user: it names the cause and, where known, the place. */
public final class InputException extends Exception {
    private static final long serialVersionUID = 1L;

    private final transient @Nullable Position position;

    public InputException(String message) {
        super(message);
        position = null;
    }

    public InputException(String text, Range range, String message) {
        super(message);
        position = new LineIndex(text).positionOf(range.start());
    }

    public static InputException outOfMemory() {
        return new InputException("There is not enough memory for this input. Give Java more, as in java -Xmx2g.");
    }

    /** Says in plain words why the file system refused. */
    public static InputException from(IOException cause) {
        String reason;
        if (cause instanceof NoSuchFileException) {
            reason = "There is no such file or folder.";
        } else if (cause instanceof AccessDeniedException) {
            reason = "Permission was denied.";
        } else if (cause instanceof FileAlreadyExistsException) {
            reason = "A file of that name is in the way.";
        } else if (cause instanceof FileSystemException refusal && refusal.getReason() != null) {
            reason = refusal.getReason() + ".";
        } else {
            reason = cause.getMessage() + ".";
        }
        InputException exception = new InputException(reason);
        exception.initCause(cause);
        return exception;
    }

    public String reason() {
        return String.valueOf(getMessage());
    }

    /** The message as {@code source:line:column: reason}. */
    public String describe(Object source) {
        return source + (position == null ? "" : ":" + position) + ": " + reason();
    }
}
