package org.equipoise.verification.formats.arrays;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.equipoise.verification.formats.arrays.ArrayZone.Field;
import org.equipoise.verification.formats.arrays.VtkMesh.Sites;

/** Makes the zones "cells" and "points" of the arrays on one VTK mesh. */
final class VtkPiece {
    private static final List<String> AXES = List.of("x", "y", "z");

    /** An array with so many components for each point or cell, named by the file if the list is not empty. */
    record Data(String name, int components, List<String> componentNames, ArrayValues values) {
        /** Adds an array that lies on no mesh, such as the time. */
        void addTo(ArrayFile file, String group) {
            if (values.size() % components != 0) {
                throw Refusal.damaged(Refusal.quote(name) + " does not hold whole tuples");
            }
            file.add(new NamedArray(group, name, List.of(values.size() / components, components), List.of(), values));
        }
    }

    private final VtkMesh mesh;
    private final ArrayFile file;

    VtkPiece(VtkMesh mesh, ArrayFile file) {
        this.mesh = mesh;
        this.file = file;
    }

    /** The suffix tells apart the pieces of a file that has several. */
    void add(List<Data> onCells, List<Data> onPoints, String suffix) {
        requireSizes(onCells, mesh.cellCount(), "cells");
        requireSizes(onPoints, mesh.pointCount(), "points");
        // Where there is nothing but listed points, they are the result.
        boolean bare = onCells.isEmpty() && onPoints.isEmpty() && mesh instanceof VtkMesh.Unstructured;
        if (mesh.cellCount() > 0 && !onCells.isEmpty()) {
            file.add(zone("cells" + suffix, mesh.cells(file.allowance()), onCells));
        }
        if (mesh.pointCount() > 0 && (bare || !onPoints.isEmpty())) {
            file.add(zone("points" + suffix, mesh.points(file.allowance()), onPoints));
        }
    }

    private static void requireSizes(List<Data> arrays, long count, String what) {
        for (Data data : arrays) {
            if (data.values().size() != Allowance.size(count, data.components())) {
                throw Refusal.damaged(
                        Refusal.quote(data.name()) + " has " + data.values().size() + " numbers for " + count + " "
                                + what + (data.components() > 1 ? " of " + data.components() + " each" : ""));
            }
        }
    }

    /** A coordinate that is the same everywhere is a setting, so that a flat mesh has the columns of a flat table. */
    private ArrayZone zone(String title, Sites sites, List<Data> arrays) {
        List<Field> axes = new ArrayList<>();
        List<Field> settings = new ArrayList<>();
        Set<String> taken = arrays.stream().map(Data::name).collect(Collectors.toSet());
        for (int axis = 0; axis < 3; axis++) {
            ArrayValues positions = sites.positions().get(axis);
            double first = positions.numbers()[0];
            String name = taken.contains(AXES.get(axis)) ? "points:" + axis : AXES.get(axis);
            if (arrays.isEmpty() || Arrays.stream(positions.numbers()).anyMatch(position -> position != first)) {
                axes.add(new Field(List.of(name, "points:" + axis), positions));
            } else {
                settings.add(new Field(name, positions.pick(1, unused -> 0)));
            }
        }
        List<Integer> shape =
                sites.shape().stream().filter(length -> length > 1).toList();
        return new ArrayZone(
                title,
                arrays.isEmpty() ? List.of() : axes,
                arrays.isEmpty()
                        ? axes
                        : arrays.stream().flatMap(this::components).toList(),
                shape,
                Optional.empty(),
                sites.sizes(),
                List.of(),
                settings);
    }

    private Stream<Field> components(Data data) {
        int count = data.components();
        if (count == 1) {
            return Stream.of(new Field(data.name(), data.values()));
        }
        return IntStream.range(0, count).mapToObj(component -> {
            String numbered = data.name() + "_" + (component + 1);
            String name = component < data.componentNames().size()
                    ? data.name() + "_" + data.componentNames().get(component)
                    : count <= 3 ? data.name() + "_" + AXES.get(component) : numbered;
            file.allowance().numbers(0);
            return new Field(
                    List.of(name, data.name(), numbered, data.name() + ":" + component),
                    data.values().pick(data.values().size() / count, i -> i * count + component));
        });
    }
}
