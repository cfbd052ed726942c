package org.equipoise.verification.formats.arrays;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import org.equipoise.verification.formats.arrays.ArrayValues.Storage;
import org.equipoise.verification.formats.arrays.VtkPiece.Data;
import org.equipoise.verification.io.NumberText;
import org.jspecify.annotations.Nullable;

/** Reads VTK's legacy format, in ASCII or binary, up to version 5.1. */
final class LegacyVtkReader {
    /** The lists of cells, in the order in which their cells are counted. */
    private static final List<String> CELL_LISTS = List.of("CELLS", "VERTICES", "LINES", "POLYGONS", "TRIANGLE_STRIPS");

    private static final List<Integer> TYPES_IN_LISTS =
            List.of(0, VtkCells.VERTEX, VtkCells.POLYLINE, VtkCells.POLYGON, VtkCells.STRIP);
    private static final List<String> EDGES = List.of("X_COORDINATES", "Y_COORDINATES", "Z_COORDINATES");

    private final ArrayFile file;
    private final LegacyVtkText text;
    private final Map<String, ArrayValues> geometry = new HashMap<>();
    private final List<Data> onCells = new ArrayList<>();
    private final List<Data> onPoints = new ArrayList<>();
    private String dataset = "";
    private @Nullable List<Data> section;
    private long tuples;

    private LegacyVtkReader(byte[] bytes, ArrayFile file) {
        this.file = file;
        text = new LegacyVtkText(bytes, file);
    }

    static void read(byte[] bytes, ArrayFile file) {
        LegacyVtkReader reader = new LegacyVtkReader(bytes, file);
        for (String keyword = reader.text.keyword(); !keyword.isEmpty(); keyword = reader.text.keyword()) {
            reader.read(keyword);
        }
        if (!reader.dataset.isEmpty()) {
            new VtkPiece(reader.mesh(), file).add(reader.onCells, reader.onPoints, "");
        }
    }

    private void read(String keyword) {
        switch (keyword) {
            case "DATASET" -> dataset = text.keyword();
            case "DIMENSIONS", "ORIGIN", "SPACING" -> put(keyword, text.printed(3, keyword));
            case "ASPECT_RATIO" -> put("SPACING", text.printed(3, keyword));
            case "EXTENT" -> put(keyword, text.printed(6, keyword));
            case "DIRECTION" -> put(keyword, text.printed(9, keyword));
            case "X_COORDINATES", "Y_COORDINATES", "Z_COORDINATES" ->
                put(keyword, text.array(text.count(), text.word(), keyword));
            case "POINTS" -> put(keyword, text.array(3L * text.count(), text.word(), keyword));
            case "CELLS", "VERTICES", "LINES", "POLYGONS", "TRIANGLE_STRIPS" -> readCells(keyword);
            case "CELL_TYPES" -> put(keyword, text.array(text.count(), "int", keyword));
            case "CELL_DATA", "POINT_DATA" -> {
                if (dataset.isEmpty()) {
                    throw Refusal.damaged(keyword + " comes before any DATASET");
                }
                section = keyword.equals("CELL_DATA") ? onCells : onPoints;
                tuples = text.count();
            }
            case "FIELD" -> readField();
            case "SCALARS" -> readScalars();
            case "VECTORS", "NORMALS" -> add(text.name(), 3, tuples, text.word());
            case "TENSORS" -> add(text.name(), 9, tuples, text.word());
            case "TENSORS6" -> add(text.name(), 6, tuples, text.word());
            case "GLOBAL_IDS", "PEDIGREE_IDS", "EDGE_FLAGS" -> add(text.name(), 1, tuples, text.word());
            case "TEXTURE_COORDINATES" -> add(text.name(), text.count(), tuples, text.word());
            case "COLOR_SCALARS" -> add(text.name(), text.count(), tuples, text.colourType());
            case "LOOKUP_TABLE" -> {
                String name = text.name();
                new Data(name, 4, List.of(), text.array(4L * text.count(), text.colourType(), name)).addTo(file, "");
            }
            default ->
                throw Refusal.damaged(
                        NumberText.parse(keyword).isPresent()
                                ? "an array has more numbers than it declares"
                                : Refusal.quote(keyword) + " stands where a keyword should");
        }
    }

    private void put(String keyword, ArrayValues values) {
        if (geometry.put(keyword, values) != null) {
            throw Refusal.damaged(keyword + " comes twice");
        }
    }

    private void readScalars() {
        String name = text.name();
        String type = text.word();
        int components = text.optionalCount(1);
        if (text.accept("LOOKUP_TABLE")) {
            text.word();
        }
        add(name, components, tuples, type);
    }

    /** A field within the data of points or cells may still hold arrays of other lengths, such as the time. */
    private void readField() {
        text.word();
        for (int left = text.count(); left > 0; left--) {
            String name = text.name();
            if (!name.equals("NULL_ARRAY")) {
                add(name, text.count(), text.count(), text.word());
            }
        }
    }

    private void add(String name, int components, long length, String type) {
        if (components == 0) {
            throw Refusal.damaged(Refusal.quote(name) + " has no components");
        }
        Data data = new Data(name, components, List.of(), text.array(length * components, type, name));
        if (section != null && length == tuples) {
            section.add(data);
        } else {
            data.addTo(file, "");
        }
    }

    /** Before version 5, each cell gives the number of its corners before them. */
    private void readCells(String list) {
        int first = text.count();
        int second = text.count();
        double[] corners;
        double[] ends;
        if (text.accept("OFFSETS")) {
            double[] offsets = text.array(first, text.word(), list).numbers();
            if (!text.accept("CONNECTIVITY") || (first > 0 && offsets[0] != 0)) {
                throw Refusal.damaged("the OFFSETS of " + list + " do not lead to a CONNECTIVITY");
            }
            corners = text.array(second, text.word(), list).numbers();
            ends = Arrays.copyOfRange(offsets, Math.min(1, first), first);
        } else {
            double[] counted = text.array(second, "int", list).numbers();
            ends = new double[Math.min(first, second)];
            corners = new double[second - ends.length];
            int done = 0;
            for (int cell = 0; cell < first; cell++) {
                double count = cell < ends.length ? counted[done + cell] : 0;
                if (!(count >= 1 && count <= corners.length - done)) {
                    throw Refusal.damaged("the cells do not have as many corners as are listed");
                }
                System.arraycopy(counted, done + cell + 1, corners, done, (int) count);
                done += (int) count;
                ends[cell] = done;
            }
        }
        put(list, ArrayValues.of(corners, Storage.WHOLE));
        put(list + " ENDS", ArrayValues.of(ends, Storage.WHOLE));
    }

    private VtkMesh mesh() {
        VtkMesh mesh = switch (dataset) {
            case "STRUCTURED_POINTS" -> image();
            case "RECTILINEAR_GRID" ->
                VtkMesh.rectilinear(
                        VtkMesh.shapeOf(extent()),
                        EDGES.stream().map(this::take).toList());
            case "STRUCTURED_GRID" -> VtkMesh.curvilinear(VtkMesh.shapeOf(extent()), take("POINTS"));
            case "UNSTRUCTURED_GRID", "POLYDATA" -> unstructured();
            default -> throw new Refusal("has a dataset that is not read: " + Refusal.quote(dataset));
        };
        if (!geometry.isEmpty()) {
            throw Refusal.damaged("a " + dataset + " has no " + new TreeSet<>(geometry.keySet()).first());
        }
        return mesh;
    }

    private VtkMesh image() {
        return VtkMesh.image(
                extent(),
                takeOr("ORIGIN", 0, 0, 0),
                takeOr("SPACING", 1, 1, 1),
                takeOr("DIRECTION", 1, 0, 0, 0, 1, 0, 0, 0, 1),
                file.allowance());
    }

    private double[] extent() {
        return geometry.containsKey("EXTENT")
                ? take("EXTENT").numbers()
                : VtkMesh.extentOf(take("DIMENSIONS").numbers());
    }

    private VtkMesh unstructured() {
        ArrayValues points = take("POINTS");
        double[] types = takeOr("CELL_TYPES");
        List<VtkCells> lists = new ArrayList<>();
        for (int list = 0; list < CELL_LISTS.size(); list++) {
            double[] ends = takeOr(CELL_LISTS.get(list) + " ENDS");
            if (list == 0 && types.length != ends.length) {
                throw Refusal.damaged("there are " + types.length + " CELL_TYPES for " + ends.length + " cells");
            }
            int type = TYPES_IN_LISTS.get(list);
            lists.add(new VtkCells(
                    takeOr(CELL_LISTS.get(list)),
                    ends,
                    cell -> type == 0 ? (int) types[cell] : type,
                    points.size() / 3));
        }
        return new VtkMesh.Unstructured(points, lists);
    }

    private ArrayValues take(String keyword) {
        ArrayValues values = geometry.remove(keyword);
        if (values == null) {
            throw new Refusal("is damaged or cut off: it has no " + keyword);
        }
        return values;
    }

    private double[] takeOr(String keyword, double... otherwise) {
        return geometry.containsKey(keyword) ? take(keyword).numbers() : otherwise;
    }
}
