package org.saltern.cli.internal.terminal;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;

/** Turns Ctrl-C into a request to stop, for a command that can then return a partial result. */
public final class Interrupt {
    /** A second Ctrl-C cannot reach a JVM that is shutting down, so a stuck command must not be awaited for ever. */
    private static final long PATIENCE_SECONDS = 20;

    private final CountDownLatch done = new CountDownLatch(1);
    private volatile boolean heeded;
    private volatile boolean requested;
    private volatile int exitCode;

    /** From now on Ctrl-C makes the supplier say true, and lets the command finish with its own exit code. */
    public BooleanSupplier heed() {
        heeded = true;
        return () -> requested;
    }

    public void listen() {
        Runtime.getRuntime().addShutdownHook(new Thread(this::awaitCommand, "saltern-interrupt"));
    }

    public void request() {
        requested = true;
    }

    public void finished(int code) {
        exitCode = code;
        done.countDown();
    }

    private void awaitCommand() {
        if (!heeded || done.getCount() == 0) {
            return;
        }
        request();
        try {
            if (done.await(PATIENCE_SECONDS, TimeUnit.SECONDS)) {
                // Once shutdown has begun, only halting can still choose the exit code.
                Runtime.getRuntime().halt(exitCode);
            }
        } catch (InterruptedException stopWaiting) {
            Thread.currentThread().interrupt();
        }
    }
}
