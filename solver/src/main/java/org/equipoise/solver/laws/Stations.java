package org.equipoise.solver.laws;

import java.util.function.Function;
import org.equipoise.solver.expression.Expression;

/**
 * The positions at which a pass runs, one for each index of its arrays.
 *
 * @param length the length of those arrays
 * @param columns gives the array with the values of a formula of the position alone
 */
record Stations(int length, Function<Expression, double[]> columns) {}
