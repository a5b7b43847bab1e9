package dev.khrogen.emit.java;

import dev.khrogen.emit.GeneratedFile;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.FutureTask;

/** Renders files on other threads while the caller builds the next, and on the caller's too. */
final class Renderer {
  /**
   * Types that wait long are copied by the garbage collector, which costs more than helping out.
   */
  private static final int BACKLOG = 8;

  /** Running one of these does nothing if another thread has begun it. */
  private final List<FutureTask<GeneratedFile>> tasks = new ArrayList<>();

  void add(Callable<GeneratedFile> render) {
    FutureTask<GeneratedFile> task = new FutureTask<>(render);
    tasks.add(task);
    ForkJoinPool.commonPool().execute(task);
    if (tasks.size() > BACKLOG) {
      tasks.get(tasks.size() - 1 - BACKLOG).run();
    }
  }

  /** Returns the files in the order in which they were added. */
  List<GeneratedFile> finish() {
    tasks.forEach(FutureTask::run);
    return tasks.stream().map(Renderer::result).toList();
  }

  private static GeneratedFile result(FutureTask<GeneratedFile> task) {
    try {
      return task.get();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException(e);
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw new IllegalStateException(e);
    }
  }
}
