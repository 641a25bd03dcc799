package fairkmedian.solve.bound.branch;

import fairkmedian.problem.Problem;
import fairkmedian.problem.Solution;
import fairkmedian.solve.bound.ascent.Multipliers;
import fairkmedian.solve.bound.branch.ClusterMix.Start;
import fairkmedian.solve.bound.branch.ClusterPricing.Priced;
import fairkmedian.solve.bound.value.FacilityBounds;
import fairkmedian.solve.bound.value.FairSet;
import fairkmedian.solve.bound.value.FloatingPointError;
import fairkmedian.support.arrays.Order;
import fairkmedian.support.run.Budget;
import fairkmedian.support.run.Progress;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;

/**
 * Proves a clustering optimal or finds a cheaper one, by branch and price.
 *
 * <p>A node holds the clusterings that keep its limits. Column generation finds their cheapest fractional mix, and with
 * it the node's best Lagrangian bound. If that is below the best known cost, a fractional count splits the node in two.
 * The node with the lowest bound goes first, so the bound on all of them rises for as long as the budget lasts.
 */
public final class BranchAndPrice {
    private final Problem problem;
    private final Budget budget;
    private final FacilityBounds facilities;
    private final ClusterPricing pricing;
    private final Branching branching;
    private final PriorityQueue<Node> open = new PriorityQueue<>(Comparator.comparingDouble(Node::bound));
    private Solution best;
    private double lowestClosed = Double.POSITIVE_INFINITY;

    /**
     * The cheapest clustering met, and what is proved.
     *
     * @param lowerBound at most the optimum, rounding included
     * @param isOptimal whether only rounding keeps the bound below the cost
     */
    public record Proof(Solution solution, double lowerBound, boolean isOptimal) {}

    /**
     * Clusterings that are yet to be ruled out.
     *
     * @param usable the facilities that a cheaper clustering among them may use
     * @param multipliers the parent's best, where the search for columns starts
     * @param penalty on a broken constraint, as a multiple of the best cost
     */
    private record Node(
            List<Limit> limits, BitSet usable, double bound, double[] multipliers, Start start, double penalty) {}

    private BranchAndPrice(Problem problem, Solution solution, Budget budget) {
        this.problem = problem;
        this.budget = budget;
        best = solution;
        facilities = new FacilityBounds(problem);
        pricing = new ClusterPricing(problem, facilities, budget);
        branching = new Branching(problem, facilities.rows());
    }

    public static boolean suits(Problem problem) {
        return !problem.groups().areMixed()
                && problem.rowCount() <= BranchTuning.MOST_ROWS
                && problem.facilityCount() <= BranchTuning.MOST_FACILITIES;
    }

    /** Starts from a solution that costs more than 0, and from the multipliers of an ascent. */
    public static Proof prove(
            Problem problem, Solution solution, Multipliers ascent, Budget budget, Progress progress) {
        return new BranchAndPrice(problem, solution, budget).prove(ascent, progress);
    }

    private Proof prove(Multipliers ascent, Progress progress) {
        open.add(root(ascent));
        while (!open.isEmpty()
                && !budget.isSpent()
                && !isHopeless(open.element().bound())) {
            progress.report("Branching", budget.fractionSpent());
            process(open.remove());
        }
        double lowest = Math.min(
                lowestClosed, open.isEmpty() ? lowestClosed : open.element().bound());
        // Facilities were ruled out against the best cost, which is itself a rounded sum.
        double bound =
                Math.max(0, Math.min(lowest, best.cost() - FloatingPointError.error(problem.rowCount(), best.cost())));
        boolean isFinished = open.isEmpty() || isHopeless(open.element().bound());
        return new Proof(best, bound, isFinished && bound >= (1 - BranchTuning.MOST_ROUNDING) * best.cost());
    }

    private Node root(Multipliers ascent) {
        BitSet all = new BitSet();
        all.set(0, problem.facilityCount());
        int clusters = FacilityBounds.mostClusters(problem);
        int[] required = problem.fairness().limits().required();
        BitSet optional = (BitSet) all.clone();
        for (int facility : required) {
            optional.clear(facility);
        }
        List<Limit> limits = new ArrayList<>(List.of(Limit.onClusters(optional, true, clusters - required.length)));
        int[] rows = facilities.rows().rows();
        if (!facilities.allowsWeightlessClusters()) {
            if (problem.fairness().limits().usesAllCenters()) {
                limits.add(Limit.onClusters(all, false, clusters));
            }
            for (int facility : required) {
                limits.add(Limit.onClusters(Limit.only(facility), false, 1));
            }
        }
        double[] multipliers = new double[rows.length + 1];
        for (int position = 0; position < rows.length; position++) {
            multipliers[position] = ascent.ofRow()[rows[position]];
        }
        double[] values = ascent.facilityValues();
        multipliers[rows.length] = Math.min(0, values[Order.ascending(values)[clusters - 1]]);
        return new Node(
                limits,
                all,
                ascent.lowerBound(),
                multipliers,
                new Start(List.of(), new BitSet()),
                BranchTuning.FIRST_PENALTY);
    }

    private void process(Node node) {
        int rows = facilities.rows().count();
        ClusterMix mix = new ClusterMix(rows, node.limits(), node.penalty() * best.cost(), node.start(), budget);
        BitSet usable = (BitSet) node.usable().clone();
        Priced priced = generateColumns(node, mix, usable);
        double bound = Math.max(node.bound(), priced.bound());
        if (!isHopeless(bound)) {
            MixRounding.of(problem, facilities, mix.shares())
                    .filter(found -> found.cost() < (1 - BranchTuning.SAME_COST) * best.cost())
                    .ifPresent(found -> best = found);
        }
        List<Limit> children = isHopeless(bound) || mix.isPenalised() ? List.of() : branching.children(mix.shares());
        boolean lacksOnlyRounding = isHopeless(mix.cost()) && bound >= (1 - BranchTuning.MOST_ROUNDING) * best.cost();
        if (budget.isSpent()
                || (mix.isPenalised() && !isHopeless(bound) && node.penalty() < BranchTuning.MOST_PENALTY)) {
            open.add(new Node(
                    node.limits(),
                    usable,
                    bound,
                    priced.multipliers(),
                    mix.start(),
                    node.penalty() * BranchTuning.PENALTY_GROWTH));
        } else if (children.isEmpty() || lacksOnlyRounding) {
            lowestClosed = Math.min(lowestClosed, bound);
        } else {
            Start start = mix.start();
            for (Limit child : children) {
                List<Limit> limits = new ArrayList<>(node.limits());
                limits.add(child);
                open.add(new Node(limits, usable, bound, priced.multipliers(), start, node.penalty()));
            }
        }
    }

    /** Adds clusters to the mix while that is worth it, rules out facilities, and returns the best multipliers. */
    private Priced generateColumns(Node node, ClusterMix mix, BitSet usable) {
        // Higher penalties make larger duals, with larger errors.
        double tolerance = BranchTuning.LEAST_GAIN * Math.sqrt(node.penalty()) * best.cost();
        double[] duals = mix.solve(tolerance);
        Priced highest = price(Arrays.copyOf(node.multipliers(), duals.length), node, usable);
        double smoothing = BranchTuning.SMOOTHING;
        while (!budget.isSpent()
                && !isHopeless(highest.bound())
                && !mayBranchEarly(mix, Math.max(node.bound(), highest.bound()))) {
            double[] mixed = new double[duals.length];
            for (int equation = 0; equation < mixed.length; equation++) {
                mixed[equation] = smoothing * highest.multipliers()[equation] + (1 - smoothing) * duals[equation];
            }
            Priced priced = price(mixed, node, usable);
            highest = priced.bound() > highest.bound() ? priced : highest;
            boolean hasGained = false;
            for (FairSet set : priced.sets()) {
                hasGained |= mix.offer(set, 2 * tolerance);
            }
            if (hasGained) {
                duals = mix.solve(tolerance);
                smoothing = BranchTuning.SMOOTHING;
            } else if (smoothing > 0) {
                smoothing = Math.max(0, smoothing - BranchTuning.SMOOTHING_DROP);
            } else {
                break;
            }
        }
        return highest;
    }

    private Priced price(double[] multipliers, Node node, BitSet usable) {
        Priced priced = pricing.price(multipliers, node.limits(), usable);
        for (int facility = usable.nextSetBit(0); facility >= 0; facility = usable.nextSetBit(facility + 1)) {
            double rise = priced.rises()[facility];
            usable.set(facility, !(rise > 0 && priced.bound() + rise > (1 + BranchTuning.SAME_COST) * best.cost()));
        }
        return priced;
    }

    private boolean mayBranchEarly(ClusterMix mix, double bound) {
        return mix.cost() - bound < BranchTuning.LEAST_CLOSABLE_SHARE * (best.cost() - bound)
                && !mix.isPenalised()
                && !branching.children(mix.shares()).isEmpty();
    }

    /** Whether nothing with this bound can be cheaper than the best clustering. */
    private boolean isHopeless(double bound) {
        return bound >= (1 - BranchTuning.SAME_COST) * best.cost();
    }
}
