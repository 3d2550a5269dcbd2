package lehr.eit.format;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import lehr.eit.imaging.Surface;
import lehr.eit.mesh.Mesh;
import lehr.files.Numbers;

/**
 * A mesh with values at its points, as a VTK unstructured grid. Objects' surfaces follow the mesh's points and cells,
 * and then the cell array {@code object} tells them apart: 0 for the mesh, and from 1 for the surfaces.
 */
final class VtuWriter {
    private static final int VTK_TRIANGLE = 5;
    private static final int VTK_TETRAHEDRON = 10;

    private final Mesh mesh;
    private final List<Surface> surfaces;
    private final List<String> pointArrays = new ArrayList<>();

    VtuWriter(Mesh mesh, List<Surface> surfaces) {
        this.mesh = mesh;
        this.surfaces = surfaces;
    }

    /** Adds a point array: a value for each node, and one for each surface as a whole. */
    VtuWriter with(String name, double[] atNodes, double[] onSurfaces) {
        DoubleStream added = IntStream.range(0, surfaces.size())
                .boxed()
                .flatMapToDouble(i -> DoubleStream.generate(() -> onSurfaces[i]).limit(pointCount(surfaces.get(i))));
        pointArrays.add(
                array("Float64", "Name=\"" + name + "\"", exact(DoubleStream.concat(Arrays.stream(atNodes), added))));
        return this;
    }

    /** The file. Viewers show the array of this name first. */
    String text(String scalars) {
        Cells cells = new Cells();
        IntStream.range(0, mesh.elementCount()).forEach(element -> cells.add(mesh.element(element), 0, 0));
        int points = mesh.nodeCount();
        for (int i = 0; i < surfaces.size(); i++) {
            int[] triangles = surfaces.get(i).triangles();
            for (int at = 0; at < triangles.length; at += 3) {
                cells.add(Arrays.copyOfRange(triangles, at, at + 3), points, i + 1);
            }
            points += pointCount(surfaces.get(i));
        }
        DoubleStream coordinates = DoubleStream.concat(
                IntStream.range(0, 3 * mesh.nodeCount()).mapToDouble(i -> mesh.coordinate(i / 3, i % 3)),
                surfaces.stream().flatMapToDouble(surface -> Arrays.stream(surface.coordinates())));
        return "<?xml version=\"1.0\"?>\n<VTKFile type=\"UnstructuredGrid\""
                + " version=\"0.1\" byte_order=\"LittleEndian\">\n"
                + "<UnstructuredGrid>\n<Piece NumberOfPoints=\"" + points + "\" NumberOfCells=\"" + cells.count
                + "\">\n<PointData Scalars=\"" + scalars + "\">\n" + String.join("", pointArrays) + "</PointData>\n"
                + (surfaces.isEmpty()
                        ? ""
                        : "<CellData>\n" + array("Int32", "Name=\"object\"", cells.objects) + "</CellData>\n")
                + "<Points>\n"
                + array("Float64", "NumberOfComponents=\"3\"", exact(coordinates))
                + "</Points>\n<Cells>\n"
                + array("Int32", "Name=\"connectivity\"", cells.connectivity)
                + array("Int32", "Name=\"offsets\"", cells.offsets)
                + array("UInt8", "Name=\"types\"", cells.types)
                + "</Cells>\n</Piece>\n</UnstructuredGrid>\n</VTKFile>\n";
    }

    private static int pointCount(Surface surface) {
        return surface.coordinates().length / 3;
    }

    private static String exact(DoubleStream values) {
        return values.mapToObj(Numbers::exact).collect(Collectors.joining(" "));
    }

    private static String array(String type, String attribute, CharSequence values) {
        return "<DataArray type=\"" + type + "\" " + attribute + " format=\"ascii\">\n" + values + "\n</DataArray>\n";
    }

    /** The text of the arrays that have an entry for each cell. */
    private static final class Cells {
        final StringBuilder connectivity = new StringBuilder();
        final StringBuilder offsets = new StringBuilder();
        final StringBuilder types = new StringBuilder();
        final StringBuilder objects = new StringBuilder();
        int count;
        private int offset;

        void add(int[] corners, int firstPoint, int object) {
            for (int corner : corners) {
                connectivity.append(firstPoint + corner).append(' ');
            }
            offset += corners.length;
            offsets.append(offset).append(' ');
            types.append(corners.length == 3 ? VTK_TRIANGLE : VTK_TETRAHEDRON).append(' ');
            objects.append(object).append(' ');
            count++;
        }
    }
}
