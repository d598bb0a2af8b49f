package baja.store.sql;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/**
 * The right to be a database's one writer: an operating system lock on a file beside it, so a
 * killed process holds nothing. The database itself is never opened from Java, because closing any
 * handle on a file drops the locks that SQLite holds on it.
 */
final class WriterLock implements AutoCloseable {
  /** For the same reason, a lock file that this process holds is never opened twice. */
  private static final Set<Path> HELD = ConcurrentHashMap.newKeySet();

  private final Path file;
  private final FileChannel channel;

  private WriterLock(Path file, FileChannel channel) {
    this.file = file;
    this.channel = channel;
  }

  /** Empty if there is another writer. */
  static Optional<WriterLock> take(Path database) throws IOException {
    Path absolute = database.toAbsolutePath();
    Path real =
        Files.exists(absolute)
            ? absolute.toRealPath()
            : absolute.resolveSibling(".").toRealPath().resolve(absolute.getFileName());
    Path file = DatabaseFile.beside(real, "-lock");
    if (!HELD.add(file)) {
      return Optional.empty();
    }
    boolean held = false;
    try {
      FileChannel channel = FileChannel.open(file, CREATE, WRITE);
      try {
        // A writer that was just leaving may have deleted the file that we opened.
        held = channel.tryLock() != null && Files.exists(file);
        return held ? Optional.of(new WriterLock(file, channel)) : Optional.empty();
      } finally {
        if (!held) {
          channel.close();
        }
      }
    } finally {
      if (!held) {
        HELD.remove(file);
      }
    }
  }

  @Override
  public void close() {
    try (channel) {
      Files.deleteIfExists(file);
    } catch (IOException leftBehind) {
      // A lock file that nobody locks stops nobody.
    } finally {
      HELD.remove(file);
    }
  }
}
