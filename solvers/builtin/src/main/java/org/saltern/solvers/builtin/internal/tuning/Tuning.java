package org.saltern.solvers.builtin.internal.tuning;

/**
 * The numbers that steer the searches. A change to one changes which designs a seed tries, but not what is accepted.
 * Tolerances stay with their methods.
 *
 * <p>Each says whether it is published, measured or assumed. None is published, and none has been measured on its own.
 * The benchmark {@code SearchReliability} measures them together, so run it after a change.
 */
public final class Tuning {
    private Tuning() {}

    // The size of an evolution. It grows with the choices: free pipes, units and structural numbers.
    /** The choices that a structural number counts as. Assumed. */
    public static final double STRUCTURAL_CHOICES = 3.0;
    /** Children in a generation, besides one for each choice. Assumed. */
    public static final int LEAST_BROOD = 12;
    /** The most children in a generation. Assumed. */
    public static final int MOST_BROOD = 160;
    /** Generations without progress, for each square root of the choices. Assumed. */
    public static final int PATIENCE_PER_ROOT = 3;
    /** The most generations without progress. Assumed. */
    public static final int MOST_PATIENCE = 30;
    /** The most generations, as a multiple of the patience. Assumed. */
    public static final int GENERATIONS_PER_PATIENCE = 8;
    /** The patience for one layout with procedures. Assumed. */
    public static final int FLOWSHEET_PATIENCE = 2;
    /** Its starts in a generation, for each structural number. Assumed. */
    public static final int STARTS_PER_STRUCTURAL = 6;
    /** Its most starts in a generation. Assumed. */
    public static final int MOST_STARTS = 40;

    // Selection and breeding
    /** Elites that compete to be a parent. Assumed. */
    public static final int TOURNAMENT = 3;
    /** The share of children that are random designs. Assumed. */
    public static final double IMMIGRANTS = 0.15;
    /** The share of the others that have two parents. Assumed. */
    public static final double CROSSOVERS = 0.05;
    /** Tries at a child with a layout that is new. Assumed. */
    public static final int NEW_LAYOUT_ATTEMPTS = 30;
    /** The most elites with one set of unit types. Assumed. */
    public static final int PER_TECHNOLOGY_SET = 6;
    /** The share of the best objective that a wholly missed target adds to a rank. Assumed. */
    public static final double MISS_PRICE = 0.15;
    /** Pipes below this share of the largest flow do not tell designs apart. Assumed. */
    public static final double MAIN_FLOW = 0.04;
    /** A smaller relative gain does not renew the patience. Assumed. */
    public static final double PROGRESS = 1e-4;
    /** The best designs to which every single change is tried. Assumed. */
    public static final int CLIMBERS = 3;
    /** The most changes in a row to one of them. Assumed. */
    public static final int MOST_CLIMBS = 20;
    /** The most rival layouts that are solved with whole counts. Assumed. */
    public static final int MOST_FINISHED = 12;

    // Mutation. One draw picks the first kind whose threshold lies above it; past the last, a unit is redrawn.
    /** Redirect a pipe. Assumed. */
    public static final double REDIRECT_BELOW = 0.25;
    /** Insert a unit. Assumed. */
    public static final double INSERT_BELOW = 0.60;
    /** Remove a unit. Assumed. */
    public static final double REMOVE_BELOW = 0.68;
    /** Swap a unit for a rival type. Assumed. */
    public static final double SWAP_BELOW = 0.80;
    /** Open a spare pipe. Assumed. */
    public static final double OPEN_BELOW = 0.93;
    /** The chance of a further mutation. Assumed. */
    public static final double MUTATE_AGAIN = 0.45;
    /** The chance that an insertion first removes a unit. Assumed. */
    public static final double REMOVE_FIRST = 0.2;
    /** The chance that a unit in series closes the pipe that it replaces. Assumed. */
    public static final double CLOSE_BYPASS = 0.7;
    /** The chance that an inserted unit feeds what that pipe fed. Assumed. */
    public static final double PIPE_ONWARD = 0.8;
    /** The chance that a structural number moves by one. Assumed. */
    public static final double STEP_STRUCTURAL = 0.3;
    /** The largest share that a spare pipe starts with. Assumed. */
    public static final double MOST_DIVERTED = 0.7;

    // Random designs
    /** Each design draws the chance of filling an optional slot between this and 1.1. Assumed. */
    public static final double LEAST_PRESENCE = 0.6;
    /** The chance that a setting starts near its typical value. Assumed. */
    public static final double NEAR_TYPICAL = 0.8;
    /** The chance that a structural number starts at its typical value. Assumed. */
    public static final double TYPICAL_STRUCTURAL = 0.4;
    /** A free flow starts at up to this multiple of its typical value. Assumed. */
    public static final double MOST_START_FLOW = 2.5;
    /** A range whose ends are in a larger ratio is drawn evenly in the logarithm. Assumed. */
    public static final int WIDE_RANGE = 200;
    /** The weight of a pipe that no good design uses. Assumed. */
    public static final double LEAST_PRIOR = 0.06;
    /** The weight of a pipe that closes a loop, against one that does not. Assumed. */
    public static final double RECYCLE_WEIGHT = 0.3;
    /** Rounds of connecting loose ends, besides one for each unit. Assumed. */
    public static final int REPAIR_ROUNDS = 12;

    // Local optimisation
    /** Rounds of opening pipes or solving afresh; pruning gets twice as many. Assumed. */
    public static final int LOCAL_ROUNDS = 4;
    /** The size of the cache of models, which changes only the time and the memory. Assumed. */
    public static final int MODELS_KEPT = 600;
    /** A unit that handles or separates less than this share of a flow is tried without. Assumed. */
    public static final double IDLE_UNIT = 0.02;
    /** Nodes of branching on the counts of one layout. Assumed. */
    public static final int COUNT_NODES = 200;

    // The size of a network search. Work is the rows times the entries of a dense row.
    /** Up to so many rows, every chain uses the dense local solver. Assumed. */
    public static final int MOST_SMALL_ROWS = 90;
    /** Above this work, the next four shrink with its square root. Assumed. */
    public static final int FULL_BUDGET_WORK = 4000;
    /** Half the chains in a generation. Assumed. */
    public static final int CHAIN_PAIRS = 20;
    /** Generations without progress. Assumed. */
    public static final int NETWORK_PATIENCE = 14;
    /** The most generations of a large network. Assumed. */
    public static final int LARGE_GENERATIONS = 30;
    /** Nodes of branch and bound for each program of a chain. Assumed. */
    public static final int CHAIN_NODES = 60;
    /** Nodes times work for a linear case. Assumed. */
    public static final double LINEAR_WORK = 2e9;
    /** The most nodes for a linear case. Assumed. */
    public static final int MOST_LINEAR_NODES = 400_000;
    /** The designs kept from one generation to the next. Assumed. */
    public static final int NETWORK_ELITES = 16;
    /** A smaller relative gain does not renew the patience. Assumed. */
    public static final double NETWORK_PROGRESS = 1e-5;
    /** The designs of a large network that are refined. Assumed. */
    public static final int LARGE_WINNERS = 2;

    // Chains. A change bars a pipe, blends or redraws a feed by the thresholds; past the last, it bars a unit.
    /** The share of chains with no parent; half of it in a large network. Assumed. */
    public static final double FRESH_STARTS = 0.25;
    /** The chance that a start must use a unit that may not pay yet. Assumed. */
    public static final double FORCED_STARTS = 0.35;
    /** The highest chance that a fresh start bars each unit. Assumed. */
    public static final double MOST_ABSENCE = 0.4;
    /** The share of changes to a small network that are mutations of the layout. Assumed. */
    public static final double LAYOUT_MUTATIONS = 0.25;
    /** Bar a pipe. Assumed. */
    public static final double BAR_PIPE_BELOW = 0.3;
    /** Blend another water into a feed. Assumed. */
    public static final double BLEND_BELOW = 0.6;
    /** Draw a new feed. Assumed. */
    public static final double NEW_FEED_BELOW = 0.85;
    /** The chance of a further change. Assumed. */
    public static final double CHANGE_AGAIN = 0.3;
    /** Turns of the program and the local solver in one chain. Assumed. */
    public static final int ALTERNATIONS = 4;
    /** The first trust region of a large network, as a share of each value. Assumed. */
    public static final double FIRST_REACH = 0.2;
    /** The trust region at which a descent ends. Assumed. */
    public static final double LEAST_REACH = 0.01;
    /** The most steps of a descent. Assumed. */
    public static final int DESCENT_STEPS = 12;
    /** The pipes that a chain tries to do without. Assumed. */
    public static final double MOST_DROPS = 60.0;
    /** Rounds in which a winner tries to do without every pipe. Assumed. */
    public static final int MOST_REFINEMENTS = 4;
    /** Programs that rescale the fixed charges of a fresh start. Assumed. */
    public static final int RESCALINGS = 3;

    // The short proof
    /** The chains that give it a design to prove. Assumed. */
    public static final int QUICK_CHAINS = 6;
    /** Its nodes. Assumed. */
    public static final int SHORT_PROOF_NODES = 150;
    /** However wide the gap asked for, a search ends early only on a design this good. Assumed. */
    public static final double CLOSING_GAP = 1e-4;
    /** Its gap when it only looks for a better design. Assumed. */
    public static final double IMPROVING_GAP = 1e-5;
}
