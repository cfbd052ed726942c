package org.equipoise.solver.internal;

import java.lang.annotation.Documented;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;

/** Public only so that other packages of Equipoise can reach it. Not API. */
@Documented
@Retention(RetentionPolicy.CLASS)
public @interface Internal {}
