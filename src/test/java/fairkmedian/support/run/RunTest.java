package fairkmedian.support.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import fairkmedian.support.message.Refusal;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;

class RunTest {
    private final Run run = new Run(1, 1, 3, Progress.SILENT);
    private final Set<Thread> workers = ConcurrentHashMap.newKeySet();

    @Test
    void returnsResultsInTheOrderOfTheTasks() {
        assertThat(run.map(6, task -> task * task)).containsExactly(0, 1, 4, 9, 16, 25);
    }

    @Test
    void aFailingTaskStopsTheOthersAndIsTheOneReported() {
        assertThatThrownBy(() -> run.map(3, task -> {
                    if (task == 2) {
                        throw new Refusal("the cause");
                    }
                    return workUntilStopped();
                }))
                .hasMessage("the cause");
        assertThat(workers).noneMatch(Thread::isAlive);
    }

    @Test
    void anInterruptStopsEveryWorkerAndStaysSet() {
        Thread caller = Thread.currentThread();

        assertThatThrownBy(() -> run.map(3, task -> {
                    caller.interrupt();
                    return workUntilStopped();
                }))
                .isInstanceOf(CancellationException.class);

        assertThat(Thread.interrupted()).isTrue();
        assertThat(workers).isNotEmpty().noneMatch(Thread::isAlive);
    }

    private int workUntilStopped() {
        workers.add(Thread.currentThread());
        while (true) {
            Run.checkpoint();
            LockSupport.park();
        }
    }
}
