/* Shallow water over a wavy bed on a periodic unit interval: first order, with hydrostatic reconstruction.
 * It knows nothing of Equipoise.  Usage: water lake|wave CELLS END_TIME > FILE */
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define MOST_CELLS 4096
static const double G = 9.81, PI = 3.14159265358979323846;
static double h[MOST_CELLS], hu[MOST_CELLS], b[MOST_CELLS], dh[MOST_CELLS], dhu[MOST_CELLS];

static double pressure(double depth) { return G * depth * depth / 2; }

/* Adds the Rusanov flux between cells l and r to their rates of change, and returns the fastest wave's speed. */
static double add_face(int l, int r) {
    double bed = fmax(b[l], b[r]);
    double hl = h[l] + b[l] - bed, hr = h[r] + b[r] - bed;
    double ul = hu[l] / h[l], ur = hu[r] / h[r];
    double speed = fmax(fabs(ul) + sqrt(G * hl), fabs(ur) + sqrt(G * hr));
    double mass = (hl * ul + hr * ur - speed * (hr - hl)) / 2;
    double momentum = (hl * ul * ul + pressure(hl) + hr * ur * ur + pressure(hr) - speed * (hr * ur - hl * ul)) / 2;
    dh[l] -= mass;
    dh[r] += mass;
    dhu[l] -= momentum - pressure(hl);
    dhu[r] += momentum - pressure(hr);
    return speed;
}

int main(int argc, char **argv) {
    int cells = argc == 4 ? atoi(argv[2]) : 0;
    if (cells < 2 || cells > MOST_CELLS) {
        fprintf(stderr, "usage: water lake|wave CELLS END_TIME, with 2 to %d cells\n", MOST_CELLS);
        return 2;
    }
    double end = atof(argv[3]), dx = 1.0 / cells, height = strcmp(argv[1], "wave") == 0 ? 0.05 : 0;
    for (int i = 0; i < cells; i++) {
        double x = (i + 0.5) * dx;
        b[i] = 0.2 * sin(2 * PI * x);
        h[i] = 1 + height * cos(2 * PI * x) - b[i];
    }
    for (double left = end; left > 0;) {
        double fastest = 0;
        memset(dh, 0, sizeof dh);
        memset(dhu, 0, sizeof dhu);
        for (int i = 0; i < cells; i++) fastest = fmax(fastest, add_face(i, (i + 1) % cells));
        double dt = fmin(0.5 * dx / fastest, left);
        for (int i = 0; i < cells; i++) {
            h[i] += dt / dx * dh[i];
            hu[i] += dt / dx * dhu[i];
        }
        left -= dt;
    }
    printf("# time = %.17g\n# x h hu b\n", end);
    for (int i = 0; i < cells; i++) printf("%.17g %.17g %.17g %.17g\n", (i + 0.5) * dx, h[i], hu[i], b[i]);
    return 0;
}
