package jotsum.ui;

import java.io.IOException;
import java.nio.file.ClosedWatchServiceException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardWatchEventKinds;
import java.nio.file.WatchEvent;
import java.nio.file.WatchKey;
import java.nio.file.WatchService;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javax.swing.SwingUtilities;
import javax.swing.Timer;
import org.jspecify.annotations.Nullable;

/** Hears from the system when one file may have changed. Its thread sleeps meanwhile. */
final class FileWatch {
  /** Programs save in steps, between which the file may be empty or gone. */
  private static final int QUIET_MILLIS = 300;

  private final Timer quiet;
  private final Set<WatchKey> keys = new HashSet<>();
  private volatile List<Path> names = List.of();
  private @Nullable WatchService service;
  private boolean closed;

  /** {@code changed} runs on the event thread. */
  FileWatch(Runnable changed) {
    quiet = new Timer(QUIET_MILLIS, e -> changed.run());
    quiet.setRepeats(false);
  }

  /** Watches this file in place of the last one. */
  void follow(@Nullable Path file) {
    Set<WatchKey> former = new HashSet<>(keys);
    keys.clear();
    try {
      if (file != null && !closed) {
        // A link can be replaced, and so can the file that it leads to.
        List<Path> paths = Files.exists(file) ? List.of(file, file.toRealPath()) : List.of(file);
        names = paths.stream().map(Path::getFileName).toList();
        for (Path path : paths) {
          register(path.getParent());
        }
      }
    } catch (IOException | UnsupportedOperationException e) {
      // The file is still checked when its window or tab comes to the front, and before a save.
    }
    former.removeAll(keys);
    former.forEach(WatchKey::cancel);
  }

  void close() {
    closed = true;
    quiet.stop();
    try {
      if (service != null) {
        service.close();
      }
    } catch (IOException e) {
      // Nothing was written through it.
    }
  }

  private void register(@Nullable Path folder) throws IOException {
    if (folder == null) {
      return;
    }
    if (service == null) {
      WatchService started = folder.getFileSystem().newWatchService();
      service = started;
      Thread thread = new Thread(() -> listen(started), "jotsum-file-watch");
      thread.setDaemon(true);
      thread.start();
    }
    keys.add(
        folder.register(
            service,
            StandardWatchEventKinds.ENTRY_CREATE,
            StandardWatchEventKinds.ENTRY_MODIFY,
            StandardWatchEventKinds.ENTRY_DELETE));
  }

  private void listen(WatchService source) {
    try {
      while (true) {
        WatchKey key = source.take();
        if (key.pollEvents().stream().anyMatch(this::matters)) {
          SwingUtilities.invokeLater(this::heard);
        }
        key.reset();
      }
    } catch (ClosedWatchServiceException | InterruptedException e) {
      // The window has closed.
    }
  }

  /** An event without a name says that some were lost. */
  private boolean matters(WatchEvent<?> event) {
    return !(event.context() instanceof Path name) || names.contains(name);
  }

  private void heard() {
    if (!closed) {
      quiet.restart();
    }
  }
}
