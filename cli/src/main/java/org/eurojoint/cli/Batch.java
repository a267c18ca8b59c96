package org.eurojoint.cli;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.BiConsumer;
import java.util.function.Function;

/** Works on several threads, a few tasks ahead, and hands the results over in the tasks' order. */
final class Batch {
    private static final int AHEAD_PER_THREAD = 2;

    private Batch() {}

    /** {@code each} and {@code waiting} run on the caller's thread; the second now and then while a result is due. */
    static <T, R> void run(List<T> tasks, int threads, Function<T, R> work, BiConsumer<T, R> each, Runnable waiting) {
        ExecutorService pool = Executors.newFixedThreadPool(threads);
        try {
            Deque<Future<R>> begun = new ArrayDeque<>();
            for (int done = 0; done < tasks.size(); done++) {
                while (begun.size() <= AHEAD_PER_THREAD * threads && done + begun.size() < tasks.size()) {
                    T task = tasks.get(done + begun.size());
                    begun.add(pool.submit(() -> work.apply(task)));
                }
                each.accept(tasks.get(done), await(begun.remove(), waiting));
            }
        } finally {
            pool.shutdownNow();
        }
    }

    private static <R> R await(Future<R> due, Runnable waiting) {
        while (true) {
            try {
                return due.get(250, TimeUnit.MILLISECONDS);
            } catch (TimeoutException e) {
                waiting.run();
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                throw new IllegalStateException("interrupted", e);
            } catch (ExecutionException e) {
                if (e.getCause() instanceof Error error) {
                    throw error;
                }
                throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
            }
        }
    }
}
