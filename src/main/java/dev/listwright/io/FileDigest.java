package dev.listwright.io;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;

/** A short text that is the same only for the same bytes, to tell whether another program has changed a file. */
public final class FileDigest {
    /** Stands for a file that is not there. */
    public static final String ABSENT = "absent";

    private FileDigest() {}

    public static String of(byte[] bytes) {
        return HexFormat.of().formatHex(sha256().digest(bytes));
    }

    /** Never fails: a file that cannot be read is known by its {@link #stampOf stamp}. */
    public static String of(Path file) {
        if (!Files.isRegularFile(file)) {
            return stampOf(file);
        }
        try (DigestInputStream in = new DigestInputStream(Files.newInputStream(file), sha256())) {
            in.transferTo(OutputStream.nullOutputStream());
            return HexFormat.of().formatHex(in.getMessageDigest().digest());
        } catch (IOException unreadable) {
            return stampOf(file);
        }
    }

    /** Is found without reading the file, and so may miss a change. */
    public static String stampOf(Path file) {
        try {
            BasicFileAttributes facts = Files.readAttributes(file, BasicFileAttributes.class);
            return facts.size() + " " + facts.lastModifiedTime() + " " + facts.creationTime() + " " + facts.fileKey();
        } catch (NoSuchFileException gone) {
            return ABSENT;
        } catch (IOException unreachable) {
            return "unreachable";
        }
    }

    private static MessageDigest sha256() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every Java has SHA-256.", e);
        }
    }
}
