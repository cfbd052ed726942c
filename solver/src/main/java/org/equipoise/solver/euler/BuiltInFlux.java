package org.equipoise.solver.euler;

import org.equipoise.solver.Balance;

/** A flux with a fixed name and claim. {@link FluxPass} can have the vectorizer make a loop from its {@code evaluate}. */
abstract class BuiltInFlux implements EulerFlux {
    private final String name;
    private final Balance balance;

    BuiltInFlux(String name, Balance balance) {
        this.name = name;
        this.balance = balance;
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public Balance balance() {
        return balance;
    }

    @Override
    public String toString() {
        return name;
    }
}
