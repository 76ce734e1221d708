package jotsum.ui.tools;

import java.util.Optional;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javax.swing.SwingUtilities;

/** The one thread on which the tools calculate and store, in the order of asking. */
final class Worker {
  private static final long STACK_BYTES = 256L << 20;

  private final ExecutorService executor =
      new ThreadPoolExecutor(
          0,
          1,
          1,
          TimeUnit.MINUTES,
          new LinkedBlockingQueue<>(),
          Worker::thread,
          new ThreadPoolExecutor.DiscardPolicy());

  /** Does the work in the background and hands its outcome over on the event thread. */
  <T> void run(Supplier<T> work, Consumer<T> receiver) {
    executor.execute(
        () -> {
          T outcome = work.get();
          SwingUtilities.invokeLater(() -> receiver.accept(outcome));
        });
  }

  void run(Runnable work) {
    executor.execute(work);
  }

  Latest latest() {
    return new Latest();
  }

  /** Lets what is still to be stored reach the disk. */
  void close() {
    executor.shutdown();
    try {
      executor.awaitTermination(5, TimeUnit.SECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private static Thread thread(Runnable body) {
    Thread thread = new Thread(null, body, "Jotsum tools", STACK_BYTES);
    thread.setDaemon(true);
    return thread;
  }

  /** A series of questions of which only the newest is worth an answer. */
  final class Latest {
    private final AtomicInteger newest = new AtomicInteger();

    <T> void run(Supplier<T> work, Consumer<T> receiver) {
      int mine = newest.incrementAndGet();
      Worker.this.<Optional<T>>run(
          () -> mine == newest.get() ? Optional.of(work.get()) : Optional.empty(),
          outcome -> outcome.filter(value -> mine == newest.get()).ifPresent(receiver));
    }

    void cancel() {
      newest.incrementAndGet();
    }
  }
}
