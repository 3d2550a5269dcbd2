package lehr.eit.format.internal.settings;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import lehr.eit.forward.Body;
import lehr.eit.forward.Phantom;
import lehr.eit.forward.Protocol;
import lehr.eit.forward.Simulation;
import lehr.eit.forward.internal.fem.Complex;
import lehr.eit.mesh.Mesh;
import lehr.eit.mesh.Region;
import lehr.files.Setting;
import lehr.files.Settings;

/** The [simulate] table of a case file. */
public final class SimulateSettings {
    public static final List<String> KEYS = List.of("conductivity", "objects", "contact_impedance", "noise", "frames");

    private static final int MOST_FRAMES = 1000;

    private SimulateSettings() {}

    public static Simulation simulation(Settings simulate, Body body, Protocol protocol) {
        Mesh mesh = body.mesh();
        Settings values = simulate.table("conductivity");
        ComplexValues reader = new ComplexValues();
        Map<Region, Double> conductivity = new LinkedHashMap<>();
        Map<Region, Double> susceptivity = new LinkedHashMap<>();
        for (String name : values.keys()) {
            Setting value = values.get(name);
            Region region = RegionNames.region(mesh, name, value);
            Complex admittivity = reader.one(value);
            susceptivity.put(region, admittivity.im());
            if (conductivity.put(region, admittivity.re()) != null) {
                throw value.error("this region is given twice");
            }
        }
        for (Region region : mesh.regions()) {
            if (!conductivity.containsKey(region)) {
                throw simulate.get("conductivity")
                        .error("region " + region.name() + " has no conductivity; expected one in S/m for each of "
                                + String.join(", ", RegionNames.all(mesh)) + ", here or with --conductivity");
            }
        }
        List<Phantom> objects = simulate.tables("objects").stream()
                .map(object -> phantom(object, mesh, reader))
                .toList();
        List<Complex> contacts = contacts(simulate.get("contact_impedance"), mesh.electrodeCount(), reader);
        return new Simulation(
                body,
                protocol,
                conductivity,
                objects,
                contacts.stream().map(Complex::re).toList(),
                simulate.get("noise").or(0).between(0, 1),
                simulate.get("frames").or(1).integer(1, MOST_FRAMES),
                reader.anyComplex()
                        ? Optional.of(new Simulation.ImaginaryParts(
                                susceptivity,
                                simulate.tables("objects").stream()
                                        .map(object -> reader.one(object.get("conductivity"))
                                                .im())
                                        .toList(),
                                contacts.stream().map(Complex::im).toList()))
                        : Optional.empty());
    }

    private static Phantom phantom(Settings object, Mesh mesh, ComplexValues reader) {
        boolean round = !object.get("outline").isGiven();
        object.allow(
                round
                        ? new String[] {"conductivity", "shift", "centre", "radius", "outline"}
                        : new String[] {"conductivity", "shift", "outline"});
        Predicate<double[]> holds = round
                ? Phantom.round(
                        vector(object.get("centre"), mesh), object.get("radius").positive())
                : Phantom.within(GeometrySettings.polygon(object.get("outline"), 1));
        Phantom phantom = new Phantom(
                holds,
                reader.one(object.get("conductivity")).re(),
                Arrays.stream(Arrays.copyOf(vector(object.get("shift").or(List.of(0, 0)), mesh), 3))
                        .boxed()
                        .toList());
        if (!phantom.paint(mesh, 0, new double[mesh.elementCount()])) {
            throw object.get(round ? "centre" : "outline")
                    .error("this object covers no element; expected metres, inside the body");
        }
        return phantom;
    }

    private static double[] vector(Setting setting, Mesh mesh) {
        return mesh.dimension() == 3 && setting.numbers().length == 3
                ? setting.numbers()
                : setting.numbers(2, mesh.dimension() == 2 ? "[x, y]" : "[x, y] or [x, y, z]");
    }

    private static List<Complex> contacts(Setting setting, int electrodes, ComplexValues reader) {
        if (!setting.isGiven()) {
            throw setting.error("missing; give it in ohm m^2, here or with --contact-impedance");
        }
        List<Complex> given = reader.all(setting);
        if (given.size() != 1 && given.size() != electrodes) {
            throw setting.error(
                    "found " + given.size() + " values, expected 1 or one for each of " + electrodes + " electrodes");
        }
        return IntStream.range(0, electrodes)
                .mapToObj(electrode -> given.get(electrode % given.size()))
                .toList();
    }
}
