package org.saltern.numeric;

import static org.apiguardian.api.API.Status.EXPERIMENTAL;

import org.apiguardian.api.API;

/**
 * Newton's method for a system of equations, damped by halving the step. The equations keep their own unknowns and
 * judge their own progress, since scales, bounds and even the number of unknowns are theirs to know.
 *
 * @param mostSteps the budget of steps, counting those from a reused Jacobian that failed
 * @param mostHalvings how often one step may be halved
 */
@API(status = EXPERIMENTAL)
public record DampedNewton(int mostSteps, int mostHalvings) {
    /** What the equations found at their present point. */
    public enum Step {
        /** No step is needed. */
        SOLVED,
        /** A step from the Jacobian at this point. If no share of it is accepted, the solve has failed. */
        FRESH,
        /** A step from an older Jacobian. It is tried whole; if it is refused, the next must be fresh. */
        REUSED,
        /** The equations have no value here, or their Jacobian is singular. */
        NONE
    }

    /** A system, with its present point and the step from there. */
    public interface Equations {
        /** Tests for convergence, and otherwise works out the next step. */
        Step nextStep();

        /** Tries a share of that step. If the result is good enough it becomes the present point, and this is true. */
        boolean tryStep(double share);
    }

    /** Whether the equations were solved within the budget. */
    public boolean solve(Equations equations) {
        for (int count = 0; count < mostSteps; count++) {
            Step step = equations.nextStep();
            if (step == Step.REUSED) {
                equations.tryStep(1);
            } else if (step != Step.FRESH || !backtrack(equations)) {
                return step == Step.SOLVED;
            }
        }
        return false;
    }

    private boolean backtrack(Equations equations) {
        double share = 1;
        for (int halving = 0; halving <= mostHalvings; halving++, share /= 2) {
            if (equations.tryStep(share)) {
                return true;
            }
        }
        return false;
    }
}
