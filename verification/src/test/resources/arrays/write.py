"""Writes the files here, which use parts of HDF5 that no Java library can write. It needs h5py and netCDF4."""
import gzip
import pathlib

import h5py
import netCDF4
import numpy

x = numpy.arange(9) + 0.5
y = numpy.arange(8) * 2.0
u = x[:, None] + 100 * y

with netCDF4.Dataset("records.nc", "w") as file:
    for name, length in [("time", None), ("x", 9), ("y", 8), ("letters", 5)]:
        file.createDimension(name, length)
    for name, values in [("x", x), ("y", y), ("time", [0, 0.5])]:
        file.createVariable(name, "f8", (name,))[:] = values
    file.createVariable("u", "f4", ("time", "y", "x"), zlib=True)[:] = [u.T, u.T + 1]
    file.createVariable("b", "f8", ("y", "x"))[1:] = u.T[1:]
    file.createVariable("code", "S1", ("letters",))[:] = numpy.array(list("hello"), "S1")

with h5py.File("features.h5", "w") as file:
    file["grid/x"], file["grid/y"], file["state/big"] = x, y, u.astype(">f4")
    file.create_dataset("state/checked", data=u, chunks=(4, 3), fletcher32=True)
    file.create_dataset("state/lzf", data=u, chunks=(5, 8), compression="lzf")
    file.create_dataset("state/partial", u.shape, "f8", chunks=(3, 4), fillvalue=7)[:3] = 1
    file.create_dataset("scaled", data=u, scaleoffset=3)
    file["errors"] = numpy.array([(10, 0.5), (20, 0.125)], [("cells", "i4"), ("L1", "f8")])
    file["loop"], file["alias"], file["outside"] = file, h5py.SoftLink("/state"), h5py.ExternalLink("other.h5", "/u")

with h5py.File("external.h5", "w") as file:
    file.create_dataset("u", (4,), "f8", external=[("other.bin", 0, 32)])

with h5py.File("hollow.h5", "w") as file:
    file.create_dataset("u", (10**5, 10**5), "f8")

with h5py.File("blocks.h5", "w") as file:
    file.attrs["VariableNames"], file.attrs["DatasetNames"] = numpy.array([b"rho", b"vel1"]), numpy.array([b"prim"])
    for axis, faces in enumerate([[[2, 4, 6], [0, 1, 2]], [[0, 1, 2, 3]] * 2, [[0, 1]] * 2], 1):
        faces = file[f"x{axis}f"] = numpy.array(faces, float)
        file[f"x{axis}v"] = (faces[:, 1:] + faces[:, :-1]) / 2
    rho = file["x1v"][:][:, None, None, :] + 100 * file["x2v"][:][:, None, :, None]
    file["prim"], file["Levels"] = [rho, -rho], [0, 1]

with netCDF4.Dataset("lagging.nc", "w") as file:
    file.createDimension("time"), file.createDimension("x", 9)
    file.createVariable("time", "f8", ("time",))[:] = [0, 1, 2]
    file.createVariable("h", "f8", ("time", "x"))[:2] = [x, x]
    file["h"].units = "cm"

for name in ["blocks.h5", "lagging.nc", "records.nc", "features.h5", "external.h5", "hollow.h5"]:
    plain = pathlib.Path(name)
    pathlib.Path(name + ".gz").write_bytes(gzip.compress(plain.read_bytes(), mtime=0))
    plain.unlink()
