package io.github.vqhull.ffm.user;

import io.github.vqhull.Algorithm;
import io.github.vqhull.Points;
import io.github.vqhull.VqHull;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.locks.LockSupport;

/** Computes a parallel hull on each of many threads, and looks at the kernel's workers while all those still live. */
public final class ManyCallers {
    private static final int CALLERS = 12;

    private ManyCallers() {}

    public static void main(String[] args) throws Exception {
        String before = ownProcessors();
        VqHull engine = VqHull.builder().algorithm(Algorithm.QUICKHULL).build();
        Points grid = LoadingProgram.grid();
        Set<String> results = ConcurrentHashMap.newKeySet();
        CountDownLatch done = new CountDownLatch(CALLERS);
        for (int i = 0; i < CALLERS; i++) {
            Thread.ofPlatform().daemon().start(() -> {
                try {
                    results.add(Arrays.toString(engine.hull(grid).indices()));
                } finally {
                    done.countDown();
                    LockSupport.park();
                }
            });
        }
        done.await();
        // Workers start in their own time, and the callers do not wait for them.
        for (int i = 0; i < 1000 && LoadingProgram.workers().size() < engine.threads() - 1; i++) {
            engine.hull(grid);
            Thread.sleep(10);
        }
        System.out.println(engine.report());
        System.out.println("results " + results);
        System.out.println("workers " + LoadingProgram.workers());
        System.out.println("caller moved " + !before.equals(ownProcessors()));
    }

    private static String ownProcessors() throws Exception {
        return LoadingProgram.field(Files.readAllLines(Path.of("/proc/thread-self/status")), "Cpus_allowed_list");
    }
}
