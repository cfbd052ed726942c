package org.equipoise.verification.formats.arrays;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.StringReader;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import javax.xml.XMLConstants;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.equipoise.verification.formats.arrays.ArrayValues.Storage;
import org.equipoise.verification.formats.arrays.VtkPiece.Data;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/** Reads VTK's XML formats: .vti, .vtr, .vts, .vtu and .vtp. */
final class XmlVtkReader {
    private static final Set<String> DATASETS =
            Set.of("ImageData", "RectilinearGrid", "StructuredGrid", "UnstructuredGrid", "PolyData");
    private static final Set<String> IN_A_PIECE = Set.of(
            "PointData",
            "CellData",
            "FieldData",
            "Coordinates",
            "Points",
            "Cells",
            "Verts",
            "Lines",
            "Polys",
            "Strips");

    private final Element dataset;
    private final XmlVtkArrays arrays;
    private final ArrayFile file;

    private XmlVtkReader(Element dataset, XmlVtkArrays arrays, ArrayFile file) {
        this.dataset = dataset;
        this.arrays = arrays;
        this.file = file;
    }

    static void read(byte[] bytes, ArrayFile file) throws IOException {
        String text = new String(bytes, ISO_8859_1);
        if (!text.contains("</VTKFile>")) {
            throw new Refusal("is cut off: it lacks its closing </VTKFile>");
        }
        // Raw bytes are not XML, so the parser gets only what comes before them.
        int tag = text.indexOf("<AppendedData");
        int mark = tag < 0 ? -1 : text.indexOf('_', tag);
        int end = mark < 0 ? bytes.length : text.lastIndexOf("</AppendedData>");
        if (end < mark) {
            throw Refusal.damaged("its <AppendedData> is not closed");
        }
        int start = text.indexOf('<');
        Element root = parse(
                mark < 0
                        ? new String(bytes, start, end - start, UTF_8)
                        : new String(bytes, start, mark - start, UTF_8) + text.substring(end));
        String type = root.getAttribute("type");
        if (!DATASETS.contains(type)) {
            throw new Refusal("is of the type " + Refusal.quote(type)
                    + ", which is not read; if it only lists other files, name those or their folder");
        }
        ByteBuffer appended = ByteBuffer.wrap(bytes).slice(mark + 1, mark < 0 ? 0 : end - mark - 1);
        requireOnly(root, Set.of(type, "AppendedData"));
        new XmlVtkReader(only(root, type), new XmlVtkArrays(root, appended, file.allowance()), file).read();
    }

    private static Element parse(String xml) throws IOException {
        try {
            DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultInstance();
            factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
            // With no document type there are no entities, and so none that could name a file or a host.
            factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
            factory.setAttribute("jdk.xml.maxElementDepth", "32");
            DocumentBuilder builder = factory.newDocumentBuilder();
            builder.setErrorHandler(new DefaultHandler());
            return builder.parse(new InputSource(new StringReader(xml))).getDocumentElement();
        } catch (SAXException e) {
            throw xml.contains("<!DOCTYPE")
                    ? new Refusal("has a DOCTYPE, which is never read; take it out")
                    : Refusal.damaged("it is not XML: " + Refusal.quote(String.valueOf(e.getMessage())));
        } catch (ParserConfigurationException e) {
            throw new IllegalStateException(e);
        }
    }

    private void read() throws IOException {
        requireOnly(dataset, Set.of("Piece", "FieldData"));
        for (Data data : data(dataset, "FieldData")) {
            data.addTo(file, "");
        }
        List<Element> pieces = children(dataset, "Piece");
        for (int index = 0; index < pieces.size(); index++) {
            Element piece = pieces.get(index);
            requireOnly(piece, IN_A_PIECE);
            String number = pieces.size() == 1 ? "" : "piece " + (index + 1);
            for (Data data : data(piece, "FieldData")) {
                data.addTo(file, number);
            }
            new VtkPiece(mesh(piece), file)
                    .add(data(piece, "CellData"), data(piece, "PointData"), number.isEmpty() ? "" : " of " + number);
        }
    }

    private VtkMesh mesh(Element piece) throws IOException {
        return switch (dataset.getTagName()) {
            case "ImageData" ->
                VtkMesh.image(
                        extent(piece),
                        numbers(dataset, "Origin", 0, 0, 0),
                        numbers(dataset, "Spacing", 1, 1, 1),
                        numbers(dataset, "Direction", 1, 0, 0, 0, 1, 0, 0, 0, 1),
                        file.allowance());
            case "RectilinearGrid" ->
                VtkMesh.rectilinear(
                        VtkMesh.shapeOf(extent(piece)),
                        data(piece, "Coordinates").stream().map(Data::values).toList());
            case "StructuredGrid" -> VtkMesh.curvilinear(VtkMesh.shapeOf(extent(piece)), points(piece));
            case "UnstructuredGrid" -> unstructured(piece, List.of("Cells"), List.of(0));
            default ->
                unstructured(
                        piece,
                        List.of("Verts", "Lines", "Polys", "Strips"),
                        List.of(VtkCells.VERTEX, VtkCells.POLYLINE, VtkCells.POLYGON, VtkCells.STRIP));
        };
    }

    private double[] extent(Element piece) {
        return numbers(piece, "Extent", numbers(dataset, "WholeExtent", new double[6]));
    }

    private ArrayValues points(Element piece) throws IOException {
        List<Data> found = data(piece, "Points");
        if (found.size() > 1 || found.stream().anyMatch(points -> points.components() != 3)) {
            throw Refusal.damaged("its <Points> are not one array of three components");
        }
        return found.isEmpty()
                ? ArrayValues.of(new double[0], Storage.DOUBLE)
                : found.get(0).values();
    }

    /** A type of 0 says that each cell has its own. */
    private VtkMesh unstructured(Element piece, List<String> tags, List<Integer> typesInLists) throws IOException {
        ArrayValues points = points(piece);
        int pointCount = count(piece, "NumberOfPoints", 0);
        if (points.size() != 3L * pointCount) {
            throw Refusal.damaged("it has " + points.size() + " coordinates for " + pointCount + " points");
        }
        List<VtkCells> lists = new ArrayList<>();
        for (int list = 0; list < tags.size(); list++) {
            Map<String, double[]> parts = new HashMap<>();
            data(piece, tags.get(list))
                    .forEach(data -> parts.put(data.name(), data.values().numbers()));
            double[] ends = parts.getOrDefault("offsets", new double[0]);
            double[] types = parts.getOrDefault("types", new double[0]);
            int type = typesInLists.get(list);
            int count = count(piece, "NumberOf" + tags.get(list), 0);
            if (ends.length != count || (type == 0 && types.length != count)) {
                throw Refusal.damaged("its <" + tags.get(list) + "> do not describe " + count + " cells");
            }
            double[] corners = parts.getOrDefault("connectivity", new double[0]);
            lists.add(new VtkCells(corners, ends, cell -> type == 0 ? (int) types[cell] : type, pointCount));
        }
        return new VtkMesh.Unstructured(points, lists);
    }

    private List<Data> data(Element parent, String tag) throws IOException {
        List<Data> found = new ArrayList<>();
        for (Element section : children(parent, tag)) {
            requireOnly(section, Set.of("DataArray", "Array"));
            for (Element array : children(section)) {
                String name = array.hasAttribute("Name") ? array.getAttribute("Name") : tag + " " + (found.size() + 1);
                int components = Math.max(1, count(array, "NumberOfComponents", 1));
                List<String> componentNames = IntStream.range(0, components)
                        .mapToObj(component -> array.getAttribute("ComponentName" + component))
                        .takeWhile(given -> !given.isEmpty())
                        .toList();
                found.add(new Data(name, components, componentNames, arrays.read(array, name)));
            }
        }
        return found;
    }

    private double[] numbers(Element element, String attribute, double... otherwise) {
        if (!element.hasAttribute(attribute)) {
            return otherwise;
        }
        PrintedNumbers text = new PrintedNumbers(
                ByteBuffer.wrap(element.getAttribute(attribute).getBytes(ISO_8859_1)));
        if (text.wordsLeft() != otherwise.length) {
            throw Refusal.damaged("its " + attribute + " is not " + otherwise.length + " numbers");
        }
        return text.take(otherwise.length, Storage.DOUBLE, attribute, file.allowance())
                .numbers();
    }

    static int count(Element element, String attribute, int otherwise) {
        String text = element.getAttribute(attribute).strip();
        if (!text.matches("0*\\d{0,9}")) {
            throw Refusal.damaged("its " + attribute + " is " + Refusal.quote(text) + ", not a count below a billion");
        }
        return text.isEmpty() ? otherwise : Integer.parseInt(text);
    }

    /** An element that is not known might hold data, which would be passed over. */
    private static void requireOnly(Element parent, Set<String> tags) {
        for (Element child : children(parent)) {
            if (!tags.contains(child.getTagName())) {
                throw Refusal.damaged(Refusal.quote(child.getTagName()) + " is no part of " + parent.getTagName());
            }
        }
    }

    private static Element only(Element parent, String tag) {
        List<Element> found = children(parent, tag);
        if (found.size() != 1) {
            throw Refusal.damaged("it has " + found.size() + " elements <" + tag + ">");
        }
        return found.get(0);
    }

    static List<Element> children(Element parent, String tag) {
        return children(parent).stream()
                .filter(child -> child.getTagName().equals(tag))
                .toList();
    }

    static List<Element> children(Element parent) {
        List<Element> children = new ArrayList<>();
        for (Node child = parent.getFirstChild(); child != null; child = child.getNextSibling()) {
            if (child instanceof Element element) {
                children.add(element);
            }
        }
        return children;
    }
}
