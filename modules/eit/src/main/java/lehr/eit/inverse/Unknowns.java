package lehr.eit.inverse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import lehr.anneal.Point;
import lehr.anneal.Space;
import lehr.anneal.Variable;
import lehr.eit.math.internal.graph.DisjointSets;
import lehr.eit.mesh.Mesh;

/**
 * The annealer's variables, and the coefficients of the matrix that they stand for: conductivities first, then the
 * contacts. A contact's variable is ln z, since z may be unknown over decades, and its coefficient is 1/z.
 */
final class Unknowns {
    final int[] ofNode;
    final int conductivities;

    private final InverseProblem problem;
    private final int electrodes;
    private final double lowestContact;
    private final double highestContact;

    Unknowns(InverseProblem problem) {
        this.problem = problem;
        Mesh mesh = problem.measurement().body().mesh();
        electrodes = mesh.electrodeCount();
        lowestContact = StrictMath.log(problem.contactImpedance().lower());
        highestContact = StrictMath.log(problem.contactImpedance().upper());
        DisjointSets shared = new DisjointSets(mesh.nodeCount());
        Map<Integer, Integer> anchors = new HashMap<>();
        problem.tied().forEach(region -> anchors.put(region.tag(), -1));
        for (int element = 0; element < mesh.elementCount(); element++) {
            int[] nodes = mesh.element(element);
            Integer anchor =
                    anchors.computeIfPresent(mesh.region(element).tag(), (tag, known) -> known < 0 ? nodes[0] : known);
            for (int i = 0; anchor != null && i < nodes.length; i++) {
                shared.join(nodes[i], anchor);
            }
        }
        ofNode = new int[mesh.nodeCount()];
        int count = 0;
        for (int node = 0; node < ofNode.length; node++) {
            ofNode[node] = shared.find(node) == node ? count++ : 0;
        }
        for (int node = 0; node < ofNode.length; node++) {
            ofNode[node] = ofNode[shared.find(node)];
        }
        conductivities = count;
    }

    int count() {
        return conductivities + electrodes;
    }

    Space space() {
        List<Variable> variables = new ArrayList<>();
        Bounds sigma = problem.conductivity();

        for (int i = 1; i <= conductivities; i++) {
            variables.add(Variable.real("conductivity " + i, sigma.lower(), sigma.upper()));
        }
        for (int i = 1; i <= electrodes; i++) {
            variables.add(Variable.real("ln contact impedance " + i, lowestContact, highestContact));
        }
        return Space.of(variables);
    }

    /** Projects a value onto the bounds, and onto a bound that it is within this relative tolerance of. */
    double snapped(int variable, double value, double share) {
        double lower = variable < conductivities ? problem.conductivity().lower() : lowestContact;
        double upper = variable < conductivities ? problem.conductivity().upper() : highestContact;
        double margin = variable < conductivities ? share * value : share;
        return value < lower + Math.abs(margin) ? lower : value > upper - margin ? upper : value;
    }

    boolean isNearBound(int variable, double value, double share) {
        double snapped = snapped(variable, value, share);
        return variable < conductivities
                ? snapped == problem.conductivity().lower()
                        || snapped == problem.conductivity().upper()
                : snapped == lowestContact || snapped == highestContact;
    }

    double[] startValues() {
        double[] values = new double[count()];
        Arrays.fill(values, problem.conductivity().clamp(problem.start().conductivity()));
        Arrays.fill(
                values,
                conductivities,
                values.length,
                StrictMath.log(problem.contactImpedance().clamp(problem.start().contactImpedance())));
        return values;
    }

    double coefficient(int variable, double value) {
        return variable < conductivities ? value : StrictMath.exp(-value);
    }

    double[] coefficients(Point point) {
        return IntStream.range(0, count())
                .mapToDouble(variable -> coefficient(variable, point.value(variable)))
                .toArray();
    }

    double[] contactImpedances(Point point) {
        return IntStream.range(conductivities, count())
                .mapToDouble(variable -> problem.contactImpedance().clamp(StrictMath.exp(point.value(variable))))
                .toArray();
    }

    /** Maps values by variable to values by node. */
    double[] byNode(IntToDoubleFunction ofVariable) {
        return Arrays.stream(ofNode).mapToDouble(ofVariable).toArray();
    }
}
