package org.equipoise.solver.internal;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks a method {@code m(int index, ...)} of class {@code X} as the body of a loop. The build writes {@code XLoops.m(x,
 * from, to, ...)}, which passes the further arguments to every iteration. It uses the Vector API where it can, and gives
 * the same bits either way. If the method returns a number, the loop returns the largest magnitude, or zero. If
 * any is NaN, so is the result.
 *
 * <p>A kernel is straight-line code: + − × ÷, {@code Math.sqrt}, {@code Math.abs}, {@code Math.copySign}, comparisons, {@code ?:}, elements of
 * {@code double} arrays, non-private fields, and calls to such code in final classes. No iteration reads what another
 * writes. An {@code if} before the first store marks a rare case and may hold anything: those cells run as scalar code.
 *
 * <p>A loop may run a cell twice, unless the kernel reads an array that it writes. So such an array must be read and
 * written through the same field or parameter.
 *
 * <p>A kernel may assign a {@code double} field and then read it, as a flux does with its face. Such a field is scratch
 * space, and its value after the loop means nothing.
 */
@Retention(RetentionPolicy.SOURCE)
@Target(ElementType.METHOD)
public @interface Kernel {}
