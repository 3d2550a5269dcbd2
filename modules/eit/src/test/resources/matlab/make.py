"""Writes the same variables as v5.mat and v7.mat with SciPy, and as v73.mat with h5py in MATLAB's layout."""
import h5py
import numpy as np
import scipy.io
import scipy.sparse as sp

drive = np.eye(4) - np.roll(np.eye(4), 1, axis=0)
count = np.arange(15).reshape(3, 5, order="F")
VARIABLES = {
    "Uel": np.arange(80).reshape(4, 4, 5, order="F") / 8,
    "CurrentPattern": sp.csc_matrix(2 * drive),
    "MeasPattern": drive.astype("int8"),
    "lab": {"stim": {"odd": sp.csc_matrix(count % 2 == 1)}, "count": sp.csc_matrix(count.astype(float))},
    "zeros": sp.csc_matrix((3, 5)),
    "odd": count % 2 == 1,
    "single": count.astype("float32"),
    "int16": (count - 7).astype("int16"),
    "uint8": (count + 240).astype("uint8"),
    "uint32": (count + 2**31).astype("uint32"),
    "uint64": count.astype("uint64") * 2**60,
    "phasors": count + 1j,
    "sparse_phasors": sp.csc_matrix(count * 1j),
    "empty": np.zeros((0, 0)),
    "note": "tank",
}
CLASSES = {"float64": "double", "complex128": "double", "float32": "single", "bool": "logical"}


def stored(array):
    if array.dtype == complex:
        return np.rec.fromarrays([array.real, array.imag], names="real,imag")
    return array.astype("uint8") if array.dtype == bool else array


def write(parent, name, value):
    if isinstance(value, dict):
        node, kind = parent.create_group(name), "struct"
        for field, content in value.items():
            write(node, field, content)
    elif isinstance(value, str):
        node, kind = parent.create_dataset(name, data=[[ord(c)] for c in value], dtype="uint16"), "char"
    else:
        kind = CLASSES.get(value.dtype.name, value.dtype.name)
        if sp.issparse(value):
            node = parent.create_group(name)
            node.attrs["MATLAB_sparse"] = np.uint64(value.shape[0])
            node["jc"] = value.indptr.astype("uint64")
            if value.nnz:
                node["ir"], node["data"] = value.indices.astype("uint64"), stored(value.data)
        elif value.size == 0:
            node = parent.create_dataset(name, data=value.shape, dtype="uint64")
            node.attrs["MATLAB_empty"] = np.uint8(1)
        elif value.ndim == 3:
            node = parent.create_dataset(name, data=value.T, chunks=(2, 3, 3), compression="gzip")
        else:
            node = parent.create_dataset(name, data=stored(value.T))
    node.attrs["MATLAB_class"] = np.bytes_(kind)


scipy.io.savemat("v5.mat", VARIABLES)
scipy.io.savemat("v7.mat", VARIABLES, do_compression=True)
with h5py.File("v73.mat", "w", userblock_size=512) as file:
    for item in VARIABLES.items():
        write(file, *item)
with open("v73.mat", "r+b") as file:
    # Only the last four bytes tell the version: the first releases that wrote it began with this text.
    file.write(b"MATLAB 7.0 MAT-file".ljust(124) + b"\0\2IM")
