package fairkmedian.solve.bound.branch;

import fairkmedian.problem.Problem;
import fairkmedian.solve.bound.branch.ClusterMix.Share;
import fairkmedian.solve.bound.value.FairSet;
import fairkmedian.solve.bound.value.RowAmounts;
import fairkmedian.support.arrays.Order;
import fairkmedian.support.arrays.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * Chooses a count that a mix of clusters leaves fractional, and the two limits that exclude it.
 *
 * <p>Closing one facility proves little while its neighbour is nearly as good. So the counts are those of
 * <em>regions</em>, the nested sets of a complete-linkage hierarchy of the facilities: a region's clusters, its rows of
 * one type or of all, and whether it serves one row. The further a region is from the rest, the more its counts matter.
 */
final class Branching {
    private final int rows;
    private final int facilities;
    private final List<BitSet> regions = new ArrayList<>();
    /** The single facilities are the first regions, and a parent comes after its children. The last is its own. */
    private final int[] parent;
    /** Per region, how far it is from its sibling. */
    private final double[] separation;

    private final List<BitSet> rowSets = new ArrayList<>();

    Branching(Problem problem, RowAmounts amounts) {
        rows = amounts.count();
        facilities = problem.facilityCount();
        parent = new int[2 * facilities - 1];
        separation = new double[parent.length];
        link(differences(problem, amounts));
        BitSet all = new BitSet();
        all.set(0, rows);
        rowSets.add(all);
        for (int type = 0; type < problem.groups().typeCount(); type++) {
            BitSet ofType = new BitSet();
            ofType.set(amounts.typeStart()[type], amounts.typeStart()[type + 1]);
            rowSets.add(ofType);
        }
    }

    /** The limit of each child, or none if every count is whole. */
    List<Limit> children(List<Share> shares) {
        double[] clusters = new double[parent.length];
        double[][] served = new double[parent.length][rows];
        for (Share share : shares) {
            FairSet set = share.set();
            clusters[set.facility()] += share.fraction();
            for (int i = 0; i < set.positions().length; i++) {
                served[set.facility()][set.positions()[i]] += share.fraction() * set.parts()[i];
            }
        }
        Choice best = new Choice();
        for (int region = 0; region < parent.length; region++) {
            if (clusters[region] == 0) {
                continue;
            }
            // This holds everywhere, but is broken so seldom that the program gets it only when it is.
            if (region < facilities && clusters[region] > 1 + BranchTuning.LEAST_FRACTION) {
                return List.of(Limit.onClusters(regions.get(region), true, 1));
            }
            consider(best, region, clusters[region], served[region]);
            if (parent[region] != region) {
                clusters[parent[region]] += clusters[region];
                for (int position = 0; position < rows; position++) {
                    served[parent[region]][position] += served[region][position];
                }
            }
        }
        return best.children;
    }

    private void consider(Choice best, int region, double clusters, double[] served) {
        best.offer(region, new BitSet(), clusters, Vectors.sum(served) / clusters);
        for (BitSet positions : rowSets) {
            double count = 0;
            for (int position = positions.nextSetBit(0); position >= 0; position = positions.nextSetBit(position + 1)) {
                count += served[position];
            }
            best.offer(region, positions, count, 1);
        }
        for (int position = 0; position < rows; position++) {
            best.offer(region, Limit.only(position), served[position], BranchTuning.SINGLE_ROW_PRIORITY);
        }
    }

    /** The fractional count that looks dearest to make whole. */
    private final class Choice {
        private List<Limit> children = List.of();
        private double score = -1;

        void offer(int region, BitSet positions, double count, double rowsPerUnit) {
            double fraction = Math.abs(count - Math.rint(count));
            double offered = fraction * rowsPerUnit * separation[region];
            if (fraction > BranchTuning.LEAST_FRACTION && offered > score) {
                score = offered;
                children = List.of(
                        new Limit(regions.get(region), positions, true, (int) count),
                        new Limit(regions.get(region), positions, false, (int) count + 1));
            }
        }
    }

    /** Facilities differ by the mean difference of their distances to the rows, since a table may have no others. */
    private double[][] differences(Problem problem, RowAmounts amounts) {
        int[] centers = new int[facilities];
        Arrays.setAll(centers, facility -> problem.firstFacility() + facility);
        double[][] distances = problem.distancesFrom(centers);
        double[][] differences = new double[facilities][facilities];
        for (int first = 0; first < facilities; first++) {
            for (int second = 0; second < first; second++) {
                for (int row : amounts.rows()) {
                    differences[first][second] += Math.abs(distances[first][row] - distances[second][row]) / rows;
                }
                differences[second][first] = differences[first][second];
            }
        }
        return differences;
    }

    private void link(double[][] differences) {
        int[] regionAt = Order.identity(facilities);
        for (int facility = 0; facility < facilities; facility++) {
            regions.add(Limit.only(facility));
        }
        // The regions that have no parent yet stand at the first indices.
        for (int left = facilities; left > 1; left--) {
            int keep = 0;
            int drop = 1;
            for (int second = 1; second < left; second++) {
                for (int first = 0; first < second; first++) {
                    if (differences[second][first] < differences[drop][keep]) {
                        keep = first;
                        drop = second;
                    }
                }
            }
            regionAt[keep] = join(regionAt[keep], regionAt[drop], differences[drop][keep]);
            regionAt[drop] = regionAt[left - 1];
            for (int other = 0; other < left; other++) {
                differences[keep][other] = Math.max(differences[keep][other], differences[drop][other]);
                differences[other][keep] = differences[keep][other];
            }
            for (int other = 0; other < left; other++) {
                differences[drop][other] = differences[left - 1][other];
                differences[other][drop] = differences[drop][other];
            }
        }
    }

    private int join(int first, int second, double difference) {
        BitSet union = (BitSet) regions.get(first).clone();
        union.or(regions.get(second));
        int joined = regions.size();
        regions.add(union);
        for (int region : new int[] {first, second, joined}) {
            parent[region] = joined;
            separation[region] = difference;
        }
        return joined;
    }
}
