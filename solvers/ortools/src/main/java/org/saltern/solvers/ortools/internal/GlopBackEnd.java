package org.saltern.solvers.ortools.internal;

import com.google.ortools.Loader;
import com.google.ortools.linearsolver.MPSolver;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.saltern.lp.LinearProgram;
import org.saltern.lp.LpSolver;

/** The GLOP simplex of OR-Tools as a back end. Its native libraries are not unpacked until it is about to be used. */
public final class GlopBackEnd implements LpSolver {
    private static final class Natives {
        static final Optional<String> OBSTACLE = load();

        private static Optional<String> load() {
            try {
                Loader.loadNativeLibraries();
                // The loader keeps quiet about some failures, which only a native call shows.
                MPSolver.infinity();
                return Optional.empty();
            } catch (RuntimeException | LinkageError failure) {
                return Optional.of("the native libraries of OR-Tools do not load on " + System.getProperty("os.name")
                        + " "
                        + System.getProperty("os.arch") + "; they must be built for it, and be allowed to run from "
                        + System.getProperty("java.io.tmpdir") + " (" + failure + ")");
            }
        }
    }

    @Override
    public String id() {
        return "glop";
    }

    /** Below the built-in simplex, which is faster from a warm start; that is most solves. */
    @Override
    public int priority() {
        return 0;
    }

    @Override
    public Optional<String> obstacle() {
        return Natives.OBSTACLE;
    }

    @Override
    public Session open(LinearProgram program) {
        return open(program, () -> false);
    }

    @Override
    public Session open(LinearProgram program, BooleanSupplier stop) {
        obstacle().ifPresent(why -> {
            throw new IllegalStateException("GLOP cannot be used: " + why);
        });
        return new GlopSession(program, stop);
    }
}
