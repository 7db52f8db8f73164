package dev.listwright.task;

import dev.listwright.text.InputException;

/** Work that can be refused with a message for the user. */
public interface Work<T> {
    T run() throws InputException;
}
