package dev.listwright.expression;

/** The kinds of value, for signatures and for reasoning about an expression without running it. */
public enum ValueKind {
    TEXT,
    NUMBER,
    BOOLEAN,
    DATE,
    LIST,
    OBJECT,
    ANY
}
