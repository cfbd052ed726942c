package org.equipoise.verification.pit;

import com.google.auto.service.AutoService;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import org.pitest.mutationtest.build.InterceptorParameters;
import org.pitest.mutationtest.build.InterceptorType;
import org.pitest.mutationtest.build.ProjectMutationInterceptor;
import org.pitest.mutationtest.build.ProjectMutationInterceptorFactory;
import org.pitest.mutationtest.engine.MutationDetails;
import org.pitest.plugin.Feature;
import org.pitest.plugin.FeatureParameter;

/** Keeps a seeded random sample of all the mutants. With one seed, a larger sample contains every smaller one. */
@AutoService(ProjectMutationInterceptorFactory.class)
public final class Sample implements ProjectMutationInterceptorFactory {
    private static final FeatureParameter SIZE = FeatureParameter.named("size");
    private static final FeatureParameter SEED = FeatureParameter.named("seed");

    @Override
    public String description() {
        return "A seeded sample of the mutants";
    }

    @Override
    public Feature provides() {
        return Feature.named("sample")
                .withDescription(description())
                .withParameter(SIZE)
                .withParameter(SEED);
    }

    @Override
    public ProjectMutationInterceptor createInterceptor(InterceptorParameters parameters) {
        return new Draw(
                parameters.getInteger(SIZE).orElseThrow(),
                parameters.getInteger(SEED).orElseThrow());
    }

    private record Draw(int size, int seed) implements ProjectMutationInterceptor {
        @Override
        public InterceptorType type() {
            return InterceptorType.FILTER;
        }

        @Override
        public Collection<MutationDetails> intercept(Collection<MutationDetails> mutants) {
            List<MutationDetails> shuffled = new ArrayList<>(mutants);
            shuffled.sort(Comparator.comparing(MutationDetails::getId));
            Collections.shuffle(shuffled, new Random(seed));
            List<MutationDetails> drawn = shuffled.subList(0, Math.min(size, shuffled.size()));
            System.out.println("Drew " + drawn.size() + " of " + shuffled.size() + " mutants with seed " + seed);
            return new ArrayList<>(drawn);
        }
    }
}
