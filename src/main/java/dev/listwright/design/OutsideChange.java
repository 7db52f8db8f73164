package dev.listwright.design;

import dev.listwright.io.FileDigest;

/** What another program has done to the open file. */
public sealed interface OutsideChange {
    /** Of the file as it now is, see {@link FileDigest}. */
    String digest();

    /** What to say after the file's name. */
    String describe();

    /** The file holds something else that can be loaded. */
    record Edited(DesignFile file) implements OutsideChange {
        @Override
        public String digest() {
            return file.digest();
        }

        @Override
        public String describe() {
            return "has been changed by another program";
        }
    }

    /** The file holds something that cannot be loaded, such as conflict markers or a newer format. */
    record Unreadable(String digest, String reason) implements OutsideChange {
        @Override
        public String describe() {
            return "has been changed by another program, and cannot be read now";
        }
    }

    /** The file is no longer there. */
    record Deleted() implements OutsideChange {
        @Override
        public String digest() {
            return FileDigest.ABSENT;
        }

        @Override
        public String describe() {
            return "has been deleted or moved";
        }
    }
}
