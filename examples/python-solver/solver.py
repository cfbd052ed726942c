"""Shallow water at first order, with hydrostatic reconstruction and Rusanov's flux.

It keeps a lake at rest and a depth that is never negative, but no steady flow that moves.
"""

import math
import runpy
import sys

initial, fields, manufactured, output = sys.argv[1:5]
g, end, cfl = map(float, sys.argv[5:8])
boundaries = sys.argv[8:10]
forcing = runpy.run_path(manufactured)["forcing"]


def columns(path):
    with open(path) as lines:
        return [list(column) for column in zip(*(map(float, line.split()) for line in lines if line[0] != "#"))]


def fill_ghost(kind, ghost, edge, far_edge):
    if kind == "periodic":
        h[ghost], u[ghost] = h[far_edge], u[far_edge]
    elif kind != "fixed":
        depth = h[edge] if kind == "copy" else max(0.0, h[edge] + b[edge] - b[ghost])
        h[ghost], u[ghost] = depth, -u[edge] if kind == "wall" else u[edge]


def fluxes(left, right):
    """The flux of water, and that of momentum as each of the two cells feels it."""
    sill = max(b[left], b[right])
    hl, hr = (max(0.0, h[cell] + b[cell] - sill) for cell in (left, right))
    ul, ur = u[left], u[right]
    speed = max(abs(ul) + math.sqrt(g * hl), abs(ur) + math.sqrt(g * hr))
    water = (hl * ul + hr * ur - speed * (hr - hl)) / 2
    momentum = (hl * ul * ul + hr * ur * ur + g * (hl * hl + hr * hr) / 2 - speed * (hr * ur - hl * ul)) / 2
    return water, momentum - g * hl * hl / 2, momentum - g * hr * hr / 2


x, h, u = columns(initial)
b = columns(fields)[1]
cells, width, time = len(x) - 2, x[1] - x[0], 0.0
while time < end:
    fill_ghost(boundaries[0], 0, 1, cells)
    fill_ghost(boundaries[1], cells + 1, cells, 1)
    step = min(end - time, cfl * width / max(abs(v) + math.sqrt(g * depth) for depth, v in zip(h, u)))
    faces = [fluxes(cell, cell + 1) for cell in range(cells + 1)]
    for cell in range(1, cells + 1):
        added = forcing(x[cell], time)
        momentum = h[cell] * u[cell] + step * (added[1] - (faces[cell][1] - faces[cell - 1][2]) / width)
        h[cell] += step * (added[0] - (faces[cell][0] - faces[cell - 1][0]) / width)
        u[cell] = momentum / h[cell] if h[cell] > 1e-14 else 0.0
    time = end if step == end - time else time + step

with open(output, "w") as out:
    print("x,h,u", file=out)
    for cell in range(1, cells + 1):
        print(f"{x[cell]!r},{h[cell]!r},{u[cell]!r}", file=out)
