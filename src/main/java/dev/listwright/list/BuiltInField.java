package dev.listwright.list;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.toUnmodifiableMap;

import java.time.LocalTime;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Function;

/**
 * The fields that every item has. A column of the same name in the mock list takes over; until then the value is made
 * up from the row.
 */
public enum BuiltInField {
    ID("ID", "ID", ColumnType.TEXT, item -> text(item.id())),
    TITLE("Title", "Title", ColumnType.TEXT, item -> CellValue.blank()),
    CREATED(
            "Created",
            "Created",
            ColumnType.DATETIME,
            item -> new CellDate.FromToday(-14 - item.id() % 30, LocalTime.of(9, 15))),
    MODIFIED(
            "Modified",
            "Modified",
            ColumnType.DATETIME,
            item -> new CellDate.FromToday(-1 - item.id() % 10, LocalTime.of(14, 40))),
    AUTHOR("Author", "Created By", ColumnType.PERSON, item -> item.person(0)),
    EDITOR("Editor", "Modified By", ColumnType.PERSON, item -> item.person(3)),
    CONTENT_TYPE(
            "ContentType",
            "Content Type",
            ColumnType.TEXT,
            item -> text(item.isFolder() ? "Folder" : item.library() ? "Document" : "Item")),
    CONTENT_TYPE_ID(
            "ContentTypeId",
            "Content Type ID",
            ColumnType.TEXT,
            item -> text(item.isFolder() ? "0x012000" : item.library() ? "0x010100" : "0x0100")),
    FILE_NAME("FileLeafRef", "Name", ColumnType.TEXT, item -> text(item.fileName())),
    FILE_PATH("FileRef", "URL Path", ColumnType.TEXT, item -> text(item.folder() + "/" + item.fileName())),
    FILE_FOLDER("FileDirRef", "Path", ColumnType.TEXT, item -> text(item.folder())),
    FILE_TYPE("File_x0020_Type", "File Type", ColumnType.TEXT, item -> text(item.extension())),
    FILE_SIZE(
            "File_x0020_Size",
            "File Size",
            ColumnType.TEXT,
            item -> text(item.extension().isEmpty() ? "" : 18_432 + item.id() % 97 * 211_337)),
    OBJECT_TYPE("FSObjType", "Item Type", ColumnType.TEXT, item -> text(item.isFolder() ? 1 : 0)),
    UNIQUE_ID(
            "UniqueId",
            "Unique Id",
            ColumnType.TEXT,
            item -> text("{" + UUID.nameUUIDFromBytes(("item" + item.id()).getBytes(UTF_8)) + "}")),
    FOLDER_COUNT("FolderChildCount", "Folder Child Count", ColumnType.TEXT, item -> text(0)),
    ITEM_COUNT("ItemChildCount", "Item Child Count", ColumnType.TEXT, item -> text(0)),
    COMMENT_COUNT("_CommentCount", "Comment count", ColumnType.TEXT, item -> CellValue.blank()),
    ATTACHMENTS("Attachments", "Attachments", ColumnType.TEXT, item -> text(0)),
    LIKES_COUNT("LikesCount", "Number of Likes", ColumnType.LIKES, item -> CellValue.blank()),
    LIKED_BY("LikedBy", "Liked By", ColumnType.MULTIPERSON, item -> CellValue.blank()),
    AVERAGE_RATING("AverageRating", "Rating (0-5)", ColumnType.RATING, item -> CellValue.blank()),
    RATING_COUNT("RatingCount", "Number of Ratings", ColumnType.NUMBER, item -> CellValue.blank()),
    RATED_BY("RatedBy", "Rated By", ColumnType.MULTIPERSON, item -> CellValue.blank()),
    RATINGS("Ratings", "User ratings", ColumnType.TEXT, item -> CellValue.blank()),
    MODERATION_STATUS("_ModerationStatus", "Approval Status", ColumnType.APPROVAL, item -> new CellValue.Amount(0)),
    VERSION_NUMBER("_UIVersion", "UI Version", ColumnType.NUMBER, item -> new CellValue.Amount(512)),
    VERSION("_UIVersionString", "Version", ColumnType.TEXT, item -> text("1.0")),
    PERMISSIONS("PermMask", "Effective Permissions Mask", ColumnType.TEXT, item -> text("0x7fffffffffffffff")),
    FOLDER_COLOR("_ColorHex", "Color", ColumnType.TEXT, item -> CellValue.blank());

    private static final Map<String, BuiltInField> BY_NAME =
            Arrays.stream(values()).collect(toUnmodifiableMap(field -> field.column.name(), field -> field));

    private final Column column;
    private final Function<Item, CellValue> madeUp;

    BuiltInField(String name, String displayName, ColumnType type, Function<Item, CellValue> madeUp) {
        column = new Column(name, displayName, type, List.of(), NumberStyle.PLAIN);
        this.madeUp = madeUp;
    }

    public static Optional<BuiltInField> named(String name) {
        return Optional.ofNullable(BY_NAME.get(name));
    }

    public Column column() {
        return column;
    }

    /** Whether SharePoint alone sets it. */
    public boolean isReadOnly() {
        return switch (this) {
            case TITLE,
                    FILE_NAME,
                    MODERATION_STATUS,
                    FOLDER_COLOR,
                    LIKES_COUNT,
                    LIKED_BY,
                    AVERAGE_RATING,
                    RATING_COUNT,
                    RATED_BY,
                    RATINGS -> false;
            case ID,
                    CREATED,
                    MODIFIED,
                    AUTHOR,
                    EDITOR,
                    CONTENT_TYPE,
                    CONTENT_TYPE_ID,
                    FILE_PATH,
                    FILE_FOLDER,
                    FILE_TYPE,
                    FILE_SIZE,
                    OBJECT_TYPE,
                    UNIQUE_ID,
                    FOLDER_COUNT,
                    ITEM_COUNT,
                    COMMENT_COUNT,
                    ATTACHMENTS,
                    VERSION_NUMBER,
                    VERSION,
                    PERMISSIONS -> true;
        };
    }

    /** Whether it names, places or types a file. */
    public boolean describesFile() {
        return this == FILE_NAME || this == FILE_PATH || this == FILE_FOLDER || this == FILE_TYPE;
    }

    public CellValue valueFor(Row row, boolean library, Context context) {
        return madeUp.apply(new Item(row, library, context));
    }

    private static CellValue text(Object value) {
        return CellValue.text(value.toString());
    }

    private record Item(Row row, boolean library, Context context) {
        int id() {
            return row.id();
        }

        CellValue person(int shift) {
            return People.CAST.get(Math.floorMod(id() + shift, People.CAST.size()));
        }

        String fileName() {
            if (row.get("FileLeafRef") instanceof CellValue.Text name) {
                return name.value();
            }
            if (!library) {
                return id() + "_.000";
            }
            String stem = row.get(MockList.TITLE) instanceof CellValue.Text title ? title.value() : "Document " + id();
            return stem + "." + (row.get("File_x0020_Type") instanceof CellValue.Text type ? type.value() : "docx");
        }

        String extension() {
            int dot = fileName().lastIndexOf('.');
            return dot < 0 || fileName().endsWith("_.000")
                    ? ""
                    : fileName().substring(dot + 1).toLowerCase(Locale.ROOT);
        }

        boolean isFolder() {
            return library && extension().isEmpty();
        }

        String folder() {
            return context.webPath() + (library ? "/Shared Documents" : "/Lists/List");
        }
    }
}
