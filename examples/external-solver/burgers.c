/* A first-order finite-volume solver for the Burgers-Schwarzschild equation
 *
 *     v_t + (A (v^2 - 1) / 2)_r = 2M (v^2 - 1) / r^2,    A = 1 - 2M/r,
 *
 * balanced or standard. It shares no code with Equipoise, and stands for the solver that you want to verify. */
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { GHOSTS = 2 };

static double mass;

static double lapse(double r) { return 1 - 2 * mass / r; }

static double flux(double v, double r) { return lapse(r) * (v * v - 1) / 2; }

static double godunov(double left, double right, double r) {
    return flux(fmax(fmax(left, 0), fmax(-right, 0)), r);
}

/* The steady state through (from, v), at the radius `to`; NaN where it does not reach. Written as a change
 * of v^2, since 1 - K^2 A would cancel where v is small. */
static double steady(double v, double from, double to) {
    double relative_growth = 2 * mass * (to - from) / (to * (from - 2 * mass));
    return copysign(sqrt(v * v - (1 - v) * (1 + v) * relative_growth), v);
}

/* A cell's inner face. Both neighbours must get the same bits for it, or their steady states will not meet. */
static double face(const double *r, int cell) { return (r[cell - 1] + r[cell]) / 2; }

static void fill_ghost(const char *boundary, double *v, const double *r, int ghost, int edge) {
    if (strcmp(boundary, "fixed") != 0) {
        double continued = steady(v[edge], r[edge], r[ghost]);
        v[ghost] = strcmp(boundary, "steady") == 0 && !isnan(continued) ? continued : v[edge];
    }
}

static int fail(const char *message) {
    fprintf(stderr, "burgers: %s\n", message);
    return 1;
}

int main(int count, char **arguments) {
    if (count != 10) {
        return fail("usage: burgers INITIAL OUTPUT CELLS MASS END CFL BALANCED INNER_BOUNDARY OUTER_BOUNDARY");
    }
    int cells = atoi(arguments[3]), first = GHOSTS, last = GHOSTS + cells - 1, all = cells + 2 * GHOSTS;
    mass = atof(arguments[4]);
    double end = atof(arguments[5]), cfl = atof(arguments[6]);
    int balanced = strcmp(arguments[7], "true") == 0;

    double *r = calloc(5 * (size_t) all, sizeof *r);
    FILE *initial = fopen(arguments[1], "r");
    if (cells < 2 || !r || !initial) {
        return fail("cannot start");
    }
    double *v = r + all, *inner = v + all, *outer = inner + all, *source = outer + all;
    char line[256];
    int rows = 0;
    while (rows < all && fgets(line, sizeof line, initial)) {
        rows += sscanf(line, "%lf %lf", &r[rows], &v[rows]) == 2;
    }
    if (rows != all) {
        return fail("the initial data are too short");
    }

    double width = (r[last] - r[first]) / (cells - 1), time = 0;
    long steps = 0;
    for (; time < end; steps++) {
        fill_ghost(arguments[8], v, r, first - 1, first);
        fill_ghost(arguments[9], v, r, last + 1, last);
        double fastest = 0;
        for (int i = first - 1; i <= last + 1; i++) {
            inner[i] = steady(v[i], r[i], face(r, i));
            outer[i] = steady(v[i], r[i], face(r, i + 1));
            if (balanced && i < first && !isnan(outer[i])) {
                continue;
            }
            if (balanced && !isnan(inner[i]) && (i > last || !isnan(outer[i]))) {
                source[i] = flux(outer[i], face(r, i + 1)) - flux(inner[i], face(r, i));
            } else {
                inner[i] = outer[i] = v[i];
                source[i] = width * 2 * mass * (v[i] * v[i] - 1) / (r[i] * r[i]);
            }
            if (i >= first && i <= last) {
                fastest = fmax(fastest, fabs(lapse(r[i]) * v[i]));
            }
        }
        /* A steady boundary needs the edge cell's state only as far as the face, which it may reach and the ghost not. */
        if (balanced && strcmp(arguments[8], "steady") == 0) {
            outer[first - 1] = inner[first];
        }
        if (balanced && strcmp(arguments[9], "steady") == 0) {
            inner[last + 1] = outer[last];
        }
        double step = fmin(cfl * width / fastest, end - time);
        for (int i = first; i <= last; i++) {
            double in = godunov(outer[i - 1], inner[i], face(r, i));
            double out = godunov(outer[i], inner[i + 1], face(r, i + 1));
            v[i] -= step / width * (out - in - source[i]);
        }
        time = step == end - time ? end : time + step;
    }

    FILE *output = fopen(arguments[2], "w");
    if (!output) {
        return fail("cannot write the output");
    }
    fprintf(output, "# time = %.17g\n# r v\n", time);
    for (int i = first; i <= last; i++) {
        fprintf(output, "%.17g %.17g\n", r[i], v[i]);
    }
    printf("%d cells, %ld steps\n", cells, steps);
    return fclose(output) == 0 ? 0 : fail("cannot write the output");
}
