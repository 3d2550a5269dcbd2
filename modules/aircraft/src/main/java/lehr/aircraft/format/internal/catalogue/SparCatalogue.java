package lehr.aircraft.format.internal.catalogue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import lehr.aircraft.internal.structure.Spar;
import lehr.aircraft.rules.Material;
import lehr.files.InputException;
import lehr.files.Setting;
import lehr.files.Settings;
import lehr.files.Spelling;
import lehr.files.internal.Unit;

/** The ways to build a spar, among them every bought tube, and the materials that the rules ban. */
public final class SparCatalogue {
    private final Catalogue catalogue;
    private final Map<String, Spar> spars = new LinkedHashMap<>();
    private final List<String> usual = new ArrayList<>();
    private final List<Material> banned;

    public SparCatalogue(Settings root, Catalogue catalogue) {
        this.catalogue = catalogue;
        Setting names = root.table("rules").get("banned_materials").or(List.of());
        banned = names.texts().isEmpty() ? List.of() : Catalogue.listed(names, catalogue.materials);
        List.of(catalogue.builtIn, root).forEach(one -> Catalogue.read(one, "spars", spars, this::spar));
        usual.addAll(spars.keySet());
        root.table("tubes").keys().forEach(name -> usual.add(Spelling.normal(name)));
        catalogue.tubes.forEach((name, tube) -> spars.putIfAbsent(
                name, new Spar(name, Spar.Kind.TUBE, tube.material(), tube.material(), tube.wall(), tube.diameter())));
    }

    /** The built-in kinds and the case's own, without any of a banned material. */
    public List<String> usual() {
        return usual.stream()
                .distinct()
                .filter(name -> isAllowed(Objects.requireNonNull(spars.get(name))))
                .toList();
    }

    public Spar spar(Setting place, String name) {
        Spar spar = spars.get(Spelling.normal(name));
        if (spar == null) {
            throw place.error("found " + InputException.quote(name) + "; " + Spelling.suggestion(name, spars.keySet()));
        }
        if (!isAllowed(spar)) {
            throw place.error(name + " conflicts with rules.banned_materials");
        }
        return spar;
    }

    /** The material that a setting names, or else the first of these that is not banned. */
    public Material material(Setting setting, String... preferred) {
        String fallback = Arrays.stream(preferred)
                .filter(name -> !banned.contains(catalogue.materials.get(name)))
                .findFirst()
                .orElse(preferred[0]);
        Material material = Catalogue.named(setting.or(fallback), catalogue.materials);
        if (banned.contains(material)) {
            throw setting.error(setting.or(fallback).text() + " conflicts with rules.banned_materials");
        }
        return material;
    }

    private boolean isAllowed(Spar spar) {
        return !banned.contains(spar.material()) && !banned.contains(spar.web());
    }

    private Spar spar(String name, Settings entry) {
        Spar.Kind kind = entry.get("kind").choice(Spar.Kind.CAPS);
        Material material = Catalogue.named(entry.get("material"), catalogue.materials);
        if (kind != Spar.Kind.CAPS) {
            entry.allow("kind", "material");
            return new Spar(name, kind, material, material, 0, 0);
        }
        entry.allow("kind", "material", "cap_thickness", "web");
        return new Spar(
                name,
                kind,
                material,
                Catalogue.named(entry.get("web"), catalogue.materials),
                Unit.LENGTH.read(entry.get("cap_thickness"), 0.0001, 0.03),
                0);
    }
}
