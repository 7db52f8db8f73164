package dev.listwright.text;

/** Work that can be refused with a message for the user. */
public interface Work<T> {
    T run() throws InputException;
}
