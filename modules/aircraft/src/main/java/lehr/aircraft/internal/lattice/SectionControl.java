package lehr.aircraft.internal.lattice;

/**
 * A control's or a design variable's part in one section.
 *
 * @param name the variable's name
 * @param gain degrees that the surface turns for each unit of the variable
 * @param hinge its x/c. The part behind it moves or, if it is negative, the part ahead of minus that
 * @param axis what the surface turns about, by the right-hand rule; zero for the hinge line
 * @param imageSign 1 if a mirror image moves alike, and -1 if it moves oppositely
 * @param design whether it is a design variable, which changes the section's incidence
 */
public record SectionControl(String name, double gain, double hinge, Vector3 axis, double imageSign, boolean design) {}
