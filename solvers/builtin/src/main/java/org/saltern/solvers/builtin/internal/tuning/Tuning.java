package org.saltern.solvers.builtin.internal.tuning;

/**
 * The numbers that steer the searches. They decide which designs a seed tries, but not what is accepted, so tolerances
 * stay with their methods. Each default says whether it is published, measured or assumed. The benchmark {@code
 * SearchReliability} measures them only together; run it after a change.
 */
public record Tuning(
        Population population,
        OneLayout oneLayout,
        Breeding breeding,
        Selection selection,
        Mutation mutation,
        Edits edits,
        Values values,
        Piping piping,
        Local local,
        Programs programs,
        Chains chains,
        Starts starts,
        Changes changes,
        Descent descent,
        Proof proof) {
    public static final Tuning DEFAULT = new Tuning(
            new Population(
                    /* perStructural= */ 3.0, // Choices that a structural number counts as. Assumed.
                    /* leastBrood= */ 12, // Children in a generation, besides one for each choice. Assumed.
                    /* mostBrood= */ 160, // The most children in a generation. Assumed.
                    /* patiencePerRoot= */ 3, // Patience for each square root of the choices. Assumed.
                    /* mostPatience= */ 30, // The most generations without progress. Assumed.
                    /* length= */ 8), // The most generations, as a multiple of the patience. Assumed.
            new OneLayout(
                    /* patience= */ 2, // Generations without progress. Assumed.
                    /* startsPerStructural= */ 6, // Starts added by each structural number. Assumed.
                    /* mostStarts= */ 40), // The most starts in a generation. Assumed.
            new Breeding(
                    /* tournament= */ 3, // Elites that compete to be a parent. Assumed.
                    /* immigrants= */ 0.15, // The share of children that are random designs. Assumed.
                    /* crossovers= */ 0.05, // The share of the others that have two parents. Assumed.
                    /* attempts= */ 30, // Tries at a child with a layout that is new. Assumed.
                    /* progress= */ 1e-4), // A smaller relative gain does not renew the patience. Assumed.
            new Selection(
                    /* perTypeSet= */ 6, // The most elites with one set of unit types. Assumed.
                    /* missPrice= */ 0.15, // A wholly missed target's price, over the best objective. Assumed.
                    /* mainFlow= */ 0.04, // A main flow is at least this share of the largest. Assumed.
                    /* climbers= */ 3, // The best designs to which every single change is tried. Assumed.
                    /* mostClimbs= */ 20, // The most changes in a row to one of them. Assumed.
                    /* mostFinished= */ 12), // The most rival layouts solved with whole counts. Assumed.
            new Mutation(
                    /* redirect= */ 0.25, // The threshold for redirecting a pipe. Assumed.
                    /* insert= */ 0.60, // For inserting a unit. Assumed.
                    /* remove= */ 0.68, // For removing a unit. Assumed.
                    /* swap= */ 0.80, // For swapping a unit for a rival type. Assumed.
                    /* open= */ 0.93, // For opening a spare pipe. Assumed.
                    /* again= */ 0.45), // The chance of a further mutation. Assumed.
            new Edits(
                    /* removeFirst= */ 0.2, // That an insertion first removes a unit. Assumed.
                    /* closeBypass= */ 0.7, // That a unit in series closes the pipe it replaces. Assumed.
                    /* pipeOnward= */ 0.8, // That an inserted unit feeds what that pipe fed. Assumed.
                    /* stepStructural= */ 0.3, // That a structural number moves by one. Assumed.
                    /* mostDiverted= */ 0.7), // The largest share that a spare pipe starts with. Assumed.
            new Values(
                    /* nearTypical= */ 0.8, // The chance that a setting is near its typical value. Assumed.
                    /* typicalStructural= */ 0.4, // That a structural number is at it. Assumed.
                    /* mostFlow= */ 2.5, // A free flow is up to this multiple of its typical value. Assumed.
                    /* wideRange= */ 200), // Past this ratio of its ends, a range is drawn in logs. Assumed.
            new Piping(
                    /* leastPresence= */ 0.6, // An optional slot's chance, drawn from this to 1.1. Assumed.
                    /* leastPrior= */ 0.06, // The weight of a pipe that no good design uses. Assumed.
                    /* recycleWeight= */ 0.3, // The factor on a pipe that closes a loop. Assumed.
                    /* repairRounds= */ 12), // Rounds of repair, besides one for each unit. Assumed.
            new Local(
                    /* rounds= */ 4, // Of opening pipes or solving afresh; pruning gets twice this. Assumed.
                    /* modelsKept= */ 600, // The cache of models; it changes only time and memory. Assumed.
                    /* idleUnit= */ 0.02, // A unit that handles or separates a smaller share is idle. Assumed.
                    /* countNodes= */ 200), // Nodes of branching on the counts of one layout. Assumed.
            new Programs(
                    /* mostSmallRows= */ 90, // Up to this, chains use the dense local solver. Assumed.
                    /* fullWork= */ 4000, // Above this work, budgets shrink with its square root. Assumed.
                    /* chainNodes= */ 60, // Nodes of branch and bound for each program of a chain. Assumed.
                    /* linearWork= */ 2e9, // Nodes times work for a linear case. Assumed.
                    /* mostLinearNodes= */ 400_000), // The most nodes for a linear case. Assumed.
            new Chains(
                    /* pairs= */ 20, // Half the chains in a generation. Assumed.
                    /* patience= */ 14, // Generations without progress. Assumed.
                    /* largeGenerations= */ 30, // The most generations of a large network. Assumed.
                    /* elites= */ 16, // The designs kept from one generation to the next. Assumed.
                    /* progress= */ 1e-5, // A smaller relative gain does not renew the patience. Assumed.
                    /* largeWinners= */ 2), // The designs of a large network that are refined. Assumed.
            new Starts(
                    /* fresh= */ 0.25, // The share with no parent; half of it in a large network. Assumed.
                    /* forced= */ 0.35, // The chance of forcing a unit that may not pay yet. Assumed.
                    /* mostAbsence= */ 0.4, // The highest chance that a fresh start bars a unit. Assumed.
                    /* rescalings= */ 3), // Programs that rescale the charges of a fresh start. Assumed.
            new Changes(
                    /* mutations= */ 0.25, // In a small network, the share that mutate the layout. Assumed.
                    /* barPipe= */ 0.3, // The threshold for barring a pipe. Assumed.
                    /* blend= */ 0.6, // For blending another water into a feed. Assumed.
                    /* newFeed= */ 0.85, // For drawing a new feed. Assumed.
                    /* again= */ 0.3), // The chance of a further change. Assumed.
            new Descent(
                    /* alternations= */ 4, // Turns of the program and the local solver. Assumed.
                    /* firstReach= */ 0.2, // A large network's first trust region, over each value. Assumed.
                    /* leastReach= */ 0.01, // The trust region at which a descent ends. Assumed.
                    /* steps= */ 12, // The most steps of a descent. Assumed.
                    /* mostDrops= */ 60.0, // The pipes that a chain tries to do without. Assumed.
                    /* refinements= */ 4), // Rounds in which a winner tries without every pipe. Assumed.
            new Proof(
                    /* chains= */ 6, // The chains that give it a design to prove. Assumed.
                    /* nodes= */ 150, // Its nodes of branch and bound. Assumed.
                    /* closingGap= */ 1e-4, // The widest gap at which it may end a search early. Assumed.
                    /* improvingGap= */ 1e-5)); // Its gap when it only looks for a better design. Assumed.

    /** The size of an evolution. It grows with the choices: free pipes, units and structural numbers. */
    public record Population(
            double perStructural, int leastBrood, int mostBrood, int patiencePerRoot, int mostPatience, int length) {}

    /** The smaller evolution of a case with procedures and only one layout. */
    public record OneLayout(int patience, int startsPerStructural, int mostStarts) {}

    /** How a generation is made. */
    public record Breeding(int tournament, double immigrants, double crossovers, int attempts, double progress) {}

    /** Which designs survive, climb and are finished. */
    public record Selection(
            int perTypeSet, double missPrice, double mainFlow, int climbers, int mostClimbs, int mostFinished) {}

    /** One draw picks the first kind whose threshold lies above it; past the last, a unit is redrawn. */
    public record Mutation(double redirect, double insert, double remove, double swap, double open, double again) {}

    /** The chances within one mutation. */
    public record Edits(
            double removeFirst, double closeBypass, double pipeOnward, double stepStructural, double mostDiverted) {}

    /** The random starts of decisions. */
    public record Values(double nearTypical, double typicalStructural, double mostFlow, int wideRange) {}

    /** Random layouts, and the repair of loose ends. */
    public record Piping(double leastPresence, double leastPrior, double recycleWeight, int repairRounds) {}

    /** The local optimisation of one design. */
    public record Local(int rounds, int modelsKept, double idleUnit, int countNodes) {}

    /** The linear programs of a network. Their work is the rows times the entries of a dense row. */
    public record Programs(int mostSmallRows, int fullWork, int chainNodes, double linearWork, int mostLinearNodes) {}

    /** The generations of a network search. The first three numbers shrink as the work grows. */
    public record Chains(
            int pairs, int patience, int largeGenerations, int elites, double progress, int largeWinners) {}

    /** How a chain starts. */
    public record Starts(double fresh, double forced, double mostAbsence, int rescalings) {}

    /** Changes to a chain's parent. One draw picks a kind by the thresholds; past the last, a unit is barred. */
    public record Changes(double mutations, double barPipe, double blend, double newFeed, double again) {}

    /** How a chain reaches a local optimum. */
    public record Descent(
            int alternations, double firstReach, double leastReach, int steps, double mostDrops, int refinements) {}

    /** The short proof beside the search of a small network. */
    public record Proof(int chains, int nodes, double closingGap, double improvingGap) {}
}
