package baja.store.sql;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.sql.SQLException;
import org.sqlite.SQLiteErrorCode;

/** The database or its disk has failed. The message is a sentence for the user. */
public final class StorageException extends UncheckedIOException {
  private final SQLiteErrorCode code;

  private StorageException(Path file, SQLiteErrorCode code, Exception cause) {
    this(file + ": " + explain(code, cause), code, cause);
  }

  private StorageException(String message, SQLiteErrorCode code, Exception cause) {
    super(message, new IOException(message, cause));
    this.code = code;
  }

  static StorageException of(Path file, SQLException cause) {
    int primaryCode = cause.getErrorCode() & 0xff;
    return new StorageException(file, SQLiteErrorCode.getErrorCode(primaryCode), cause);
  }

  public static StorageException of(Path file, IOException cause) {
    return new StorageException(file, SQLiteErrorCode.SQLITE_IOERR, cause);
  }

  /** The file holds something that this program cannot have written. */
  public static StorageException damaged(Path file, Exception cause) {
    return new StorageException(file, SQLiteErrorCode.SQLITE_CORRUPT, cause);
  }

  public boolean isDamage() {
    return code == SQLiteErrorCode.SQLITE_CORRUPT || code == SQLiteErrorCode.SQLITE_NOTADB;
  }

  /** In a few words, for an alert. */
  public String reason() {
    if (isDamage()) {
      return "the database is damaged";
    }
    return switch (code) {
      case SQLITE_FULL -> "the disk is full";
      case SQLITE_BUSY, SQLITE_LOCKED -> "another program has locked the database";
      case SQLITE_READONLY, SQLITE_CANTOPEN, SQLITE_PERM -> "the disk cannot be written";
      default -> "the disk is full or failing";
    };
  }

  boolean isReadOnly() {
    return code == SQLiteErrorCode.SQLITE_READONLY || code == SQLiteErrorCode.SQLITE_CANTOPEN;
  }

  private static String explain(SQLiteErrorCode code, Exception cause) {
    return switch (code) {
      case SQLITE_FULL -> "the disk is full; free some space on it.";
      case SQLITE_CORRUPT, SQLITE_NOTADB ->
          "the database is damaged; move it aside, and use a backup or 'baja restore'.";
      case SQLITE_BUSY, SQLITE_LOCKED ->
          "another program is in the middle of writing to it; try again when that has finished.";
      case SQLITE_READONLY, SQLITE_CANTOPEN, SQLITE_PERM ->
          "it cannot be opened for writing; check the permissions of the file and its folder.";
      case SQLITE_IOERR -> "the disk is full or failing (" + cause.getMessage() + "); check it.";
      default -> "the database failed (" + cause.getMessage() + ").";
    };
  }
}
