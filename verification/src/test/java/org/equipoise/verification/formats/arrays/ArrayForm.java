package org.equipoise.verification.formats.arrays;

import static java.nio.ByteOrder.BIG_ENDIAN;
import static java.nio.ByteOrder.LITTLE_ENDIAN;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.jhdf.HdfFile;
import io.jhdf.WritableHdfFile;
import io.jhdf.api.DatasetCreationOptions;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.compress.compressors.lz4.BlockLZ4CompressorOutputStream;
import org.tukaani.xz.LZMA2Options;
import org.tukaani.xz.XZOutputStream;

/** The ways in which a test saves a solution on even cells from 0 to 1, each with its coordinates and its time. */
public enum ArrayForm {
    NPZ,
    NPZ_IN_GZIP,
    LEGACY_ASCII,
    LEGACY_BINARY,
    XML_ASCII,
    XML_BASE64,
    XML_RAW,
    XML_ZLIB,
    XML_LZ4,
    XML_LZMA,
    HDF5,
    HDF5_CHUNKED,
    NETCDF_1,
    NETCDF_2,
    NETCDF_5;

    public Path write(Path file, double time, Map<String, double[]> unsorted) {
        Map<String, double[]> fields = new TreeMap<>(unsorted);
        int cells = fields.values().iterator().next().length;
        double[] edges = IntStream.rangeClosed(0, cells)
                .mapToDouble(i -> (double) i / cells)
                .toArray();
        Map<String, double[]> withCentres = new TreeMap<>(fields);
        withCentres.put(
                "x",
                IntStream.range(0, cells).mapToDouble(i -> (i + 0.5) / cells).toArray());
        try {
            return Files.write(
                    file,
                    switch (this) {
                        case NPZ -> npz(time, withCentres);
                        case NPZ_IN_GZIP -> Bytes.gzip(npz(time, withCentres));
                        case LEGACY_ASCII, LEGACY_BINARY -> legacy(time, edges, fields);
                        case HDF5, HDF5_CHUNKED -> hdf5(file, time, withCentres);
                        case NETCDF_1, NETCDF_2, NETCDF_5 -> netcdf(time, withCentres);
                        default -> xml(time, edges, fields);
                    });
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static byte[] npz(double time, Map<String, double[]> fields) {
        Map<String, byte[]> arrays = new HashMap<>(Map.of("t", Bytes.npy("()", time)));
        fields.forEach((name, values) -> arrays.put(name, Bytes.npy("(" + values.length + ",)", values)));
        return Bytes.npz(arrays);
    }

    private static String printed(double... values) {
        return Arrays.stream(values)
                .mapToObj(value -> String.format(Locale.ROOT, "%.16e", value))
                .collect(Collectors.joining(" "));
    }

    private byte[] legacy(double time, double[] edges, Map<String, double[]> fields) {
        Bytes file = new Bytes(BIG_ENDIAN)
                .text("# vtk DataFile Version 3.0\ndata at time=" + printed(time) + "\n" + name().substring(7))
                .text("\nDATASET RECTILINEAR_GRID\nDIMENSIONS " + edges.length + " 1 1");
        Consumer<double[]> add = values -> file.raw(
                this == LEGACY_ASCII
                        ? printed(values).getBytes(UTF_8)
                        : new Bytes(BIG_ENDIAN).doubles(values).done());
        for (String axis : List.of("X", "Y", "Z")) {
            double[] along = axis.equals("X") ? edges : new double[1];
            file.text("\n" + axis + "_COORDINATES " + along.length + " double\n");
            add.accept(along);
        }
        file.text("\nCELL_DATA " + (edges.length - 1));
        fields.forEach((name, values) -> {
            file.text("\nSCALARS " + name + " double\nLOOKUP_TABLE default\n");
            add.accept(values);
        });
        return file.text("\n").done();
    }

    private byte[] xml(double time, double[] edges, Map<String, double[]> fields) {
        Bytes appended = new Bytes(LITTLE_ENDIAN);
        String compressor =
                Map.of(XML_ZLIB, "ZLib", XML_LZ4, "LZ4", XML_LZMA, "LZMA").get(this);
        String head = """
                <?xml version="1.0"?>
                <VTKFile type="RectilinearGrid" byte_order="LittleEndian" header_type="UInt64" %s>
                <RectilinearGrid><FieldData>%s</FieldData><Piece Extent="0 %d 0 0 0 0">
                <Coordinates>%s</Coordinates><CellData>%s</CellData></Piece></RectilinearGrid>
                <AppendedData encoding="raw">_""".formatted(
                        compressor == null ? "" : "compressor='vtk" + compressor + "DataCompressor'",
                        xmlArray("TimeValue", appended, time),
                        edges.length - 1,
                        xmlArray("x", appended, edges) + xmlArray("y", appended, 0) + xmlArray("z", appended, 0),
                        fields.entrySet().stream()
                                .map(field -> xmlArray(field.getKey(), appended, field.getValue()))
                                .collect(Collectors.joining("\n")));
        return new Bytes(LITTLE_ENDIAN)
                .text(head)
                .raw(appended.done())
                .text("\n</AppendedData></VTKFile>")
                .done();
    }

    private String xmlArray(String name, Bytes appended, double... values) {
        String tag = "<DataArray type='Float64' Name='" + name + "' format=";
        byte[] plain = new Bytes(LITTLE_ENDIAN).doubles(values).done();
        if (this == XML_ASCII) {
            return tag + "'ascii'>" + printed(values) + "</DataArray>";
        }
        if (this == XML_BASE64) {
            // The header is encoded apart, as some writers do.
            Base64.Encoder base64 = Base64.getEncoder();
            return tag + "'binary'>"
                    + base64.encodeToString(
                            new Bytes(LITTLE_ENDIAN).whole(8, plain.length).done()) + base64.encodeToString(plain)
                    + "</DataArray>";
        }
        int offset = appended.done().length;
        if (this == XML_RAW) {
            appended.whole(8, plain.length).raw(plain);
        } else {
            byte[] first = compressed(Arrays.copyOf(plain, plain.length / 2 + 1));
            byte[] last = compressed(Arrays.copyOfRange(plain, plain.length / 2 + 1, plain.length));
            appended.whole(8, 2, plain.length / 2 + 1, plain.length / 2 - 1, first.length, last.length);
            appended.raw(first).raw(last);
        }
        return tag + "'appended' offset='" + offset + "'/>";
    }

    private byte[] compressed(byte[] plain) {
        return switch (this) {
            case XML_LZ4 -> Bytes.packed(BlockLZ4CompressorOutputStream::new, stream -> stream.write(plain));
            case XML_LZMA -> Bytes.packed(to -> new XZOutputStream(to, new LZMA2Options(0)), xz -> xz.write(plain));
            default -> Bytes.zlib(plain);
        };
    }

    private byte[] hdf5(Path file, double time, Map<String, double[]> fields) throws IOException {
        DatasetCreationOptions options = this == HDF5
                ? DatasetCreationOptions.DEFAULT
                : DatasetCreationOptions.builder()
                        .chunkDimensions(3)
                        .shuffle()
                        .deflate()
                        .build();
        Files.deleteIfExists(file);
        try (WritableHdfFile hdf = HdfFile.write(file)) {
            hdf.putAttribute("time", time);
            fields.forEach((name, values) -> hdf.putDataset(name, values, options));
        }
        return Files.readAllBytes(file);
    }

    private byte[] netcdf(double time, Map<String, double[]> fields) {
        NetcdfBytes file = new NetcdfBytes(name().charAt(7) - '0', 1, fields.get("x").length);
        file.variable("time", NetcdfBytes.DOUBLE, List.of(0), Map.of(), time);
        fields.forEach((name, values) -> file.variable(
                name, NetcdfBytes.DOUBLE, name.equals("x") ? List.of(1) : List.of(0, 1), Map.of(), values));
        return file.done();
    }
}
