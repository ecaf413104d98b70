package org.saltern.solve;

import static org.apiguardian.api.API.Status.EXPERIMENTAL;

import org.apiguardian.api.API;

/** One stage of a search or a proof, made for one {@link RunState}, in which it leaves what it finds. */
@API(status = EXPERIMENTAL)
@FunctionalInterface
public interface Phase {
    /**
     * Does the next piece of work, such as one generation, and says whether there is more. It is also called after a
     * cancellation, so that the best design can be finished; it must then end soon.
     */
    boolean step();

    /** A phase of one step. */
    static Phase once(Runnable work) {
        return () -> {
            work.run();
            return false;
        };
    }
}
