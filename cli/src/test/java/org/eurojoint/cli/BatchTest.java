package org.eurojoint.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class BatchTest {
    @Test
    void resultsKeepTheirOrderWhenALaterTaskEndsFirst() {
        CountDownLatch secondDone = new CountDownLatch(1);
        List<Integer> seen = new ArrayList<>();

        Batch.run(
                IntStream.range(0, 20).boxed().toList(),
                2,
                task -> {
                    try {
                        if (task == 0) {
                            assertThat(secondDone.await(60, TimeUnit.SECONDS)).isTrue();
                        }
                        secondDone.countDown();
                    } catch (InterruptedException e) {
                        throw new AssertionError(e);
                    }
                    return task * task;
                },
                (task, square) -> seen.add(square),
                () -> {});

        assertThat(seen)
                .isEqualTo(IntStream.range(0, 20).mapToObj(task -> task * task).toList());
    }
}
