package dev.listwright.list;

import java.util.Arrays;
import java.util.Optional;

/** The states of content approval. */
public enum ApprovalStatus {
    APPROVED(0, "Approved"),
    DENIED(1, "Denied"),
    PENDING(2, "Pending"),
    DRAFT(3, "Draft"),
    SCHEDULED(4, "Scheduled");

    private final int code;
    private final String label;

    ApprovalStatus(int code, String label) {
        this.code = code;
        this.label = label;
    }

    public static Optional<ApprovalStatus> withCode(double code) {
        return Arrays.stream(values()).filter(status -> status.code == code).findFirst();
    }

    /** By label or by code. Lists show a denied item as "Rejected", so that is understood too. */
    public static Optional<ApprovalStatus> parse(String text) {
        String label = text.equalsIgnoreCase("Rejected") ? DENIED.label : text;
        return Arrays.stream(values())
                .filter(status -> status.label.equalsIgnoreCase(label)
                        || String.valueOf(status.code).equals(label))
                .findFirst();
    }

    public int code() {
        return code;
    }

    public String label() {
        return label;
    }
}
