package org.equipoise.solver.laws;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.equipoise.solver.expression.Expression;
import org.equipoise.solver.expression.Tape;
import org.jspecify.annotations.Nullable;

/** The passes of one law, which all its runs share. Each reads the primitives. */
final class CompiledLaw {
    private static final int FILLING_ROUNDS = 8;
    private static final int MOST_KEPT = 256;
    private static final Map<Law, CompiledLaw> KEPT = new ConcurrentHashMap<>();

    final Law law;
    final int size;
    final LawTraits traits;

    /** Gives the conserved variables, and then the margin, which is negative or NaN if the state is not admissible. */
    final Pass conserved;

    /** Gives the flux, the slowest speed, the fastest, and the margin. */
    final Pass waves;

    final Pass source;
    final Pass invariants;
    final Pass scales;
    final Inversion primitives;

    /** Finds a steady state at another place. It is null if there are no invariants, or if steady states are constant. */
    final @Nullable Inversion steadyState;

    /** The rate at which the source changes each speed, at a single point. */
    final Tape accelerations;

    private final Tape pointwise;
    private final Tape pointSource;
    private final Spot spot = new Spot();
    private final States point;
    private final Map<Boolean, SonicEquations> sonic = new ConcurrentHashMap<>();

    private CompiledLaw(Law law) {
        this.law = law;
        size = law.size();
        traits = new LawTraits(law);
        List<Expression> described = new ArrayList<>(law.flux());
        described.add(law.speed(false));
        described.add(law.speed(true));
        List<Expression> variables =
                law.variables().stream().map(Expression::symbol).toList();
        described.add(Algebra.margin(law.positive(), Algebra.concat(described, variables)));
        waves = new Pass(described, law.variables());
        conserved = new Pass(withMargin(law.conserved()), law.variables());
        source = new Pass(law.source(), law.variables());
        invariants = new Pass(law.invariants(), law.variables());
        scales = new Pass(law.scales().stream().map(Expression::abs).toList(), law.variables());
        primitives = Inversion.ofConserved(law);
        steadyState = law.invariants().isEmpty() || traits.homogeneous ? null : Inversion.of(law, law.invariants());
        Expression margin = Algebra.margin(law.positive(), Algebra.concat(described, law.conserved()));
        pointwise = new Tape(Algebra.concat(law.conserved(), List.of(margin)), law.arguments());
        pointSource = new Tape(law.source(), law.arguments());
        accelerations = new Tape(accelerations(law), law.arguments());
        double[][] noStart = columns(spot.stations);
        Workspace.set(noStart, 0, Double.NaN);
        point = new States(this, spot.stations, columns(spot.stations), noStart);
    }

    private static List<Expression> accelerations(Law law) {
        List<Expression> rates = Algebra.cramer(Algebra.jacobian(law.conserved(), law.variables()), law.source());
        List<Expression> accelerations = new ArrayList<>();
        for (List<Expression> gradient : Algebra.jacobian(law.speeds(), law.variables())) {
            Expression sum = Expression.ZERO;
            for (int variable = 0; variable < gradient.size(); variable++) {
                sum = sum.plus(gradient.get(variable).times(rates.get(variable)));
            }
            accelerations.add(sum.over(rates.get(law.size())));
        }
        return accelerations;
    }

    static CompiledLaw of(Law law) {
        if (KEPT.size() > MOST_KEPT) {
            KEPT.clear();
        }
        return KEPT.computeIfAbsent(law, CompiledLaw::new);
    }

    private List<Expression> withMargin(List<Expression> values) {
        return Algebra.concat(values, List.of(Algebra.margin(law.positive(), values)));
    }

    /** The equations of a point where the fastest speed vanishes, or the slowest. Most runs never need them. */
    SonicEquations sonic(boolean fastest) {
        return sonic.computeIfAbsent(fastest, key -> new SonicEquations(law, law.speed(key)));
    }

    /** An array for each variable. */
    double[][] columns(Stations stations) {
        return new double[size][stations.length()];
    }

    /** The conserved variables and then the margin, at a single point. */
    double[] pointwise(double position, double[] primitive) {
        return pointwise.at(arguments(position, primitive));
    }

    double[] sourceAt(double position, double[] primitive) {
        return pointSource.at(arguments(position, primitive));
    }

    private double[] arguments(double position, double[] primitive) {
        double[] arguments = Arrays.copyOf(primitive, size + 1);
        arguments[size] = position;
        return arguments;
    }

    /** The speed of what the source has put into a dry place, by the time that its waves can cover a distance. */
    double speedOfFilling(double position, double distance) {
        double[] supply = sourceAt(position, new double[size]);
        double time = 1;
        double speed = 0;
        for (int round = 0; supply[traits.amount] > 0 && round < FILLING_ROUNDS; round++) {
            double[] filled = new double[size];
            for (int variable = 0; variable < size; variable++) {
                filled[variable] = Double.isFinite(supply[variable]) ? time * supply[variable] : 0;
            }
            synchronized (spot) {
                primitiveAt(position, filled);
                speed = point.speed(0);
            }
            time = speed > 0 ? Math.sqrt(time * distance / speed) : time / 1024;
        }
        return speed > 0 ? speed : 0;
    }

    double[] primitiveAt(double position, double[] values) {
        synchronized (spot) {
            for (int variable = 0; variable < size; variable++) {
                point.conserved[variable][0] = values[variable];
            }
            spot.moveTo(position);
            point.recover(0, 1);
            double[] primitive = new double[size];
            for (int variable = 0; variable < size; variable++) {
                primitive[variable] = point.primitive[variable][0];
            }
            return primitive;
        }
    }
}
