package lehr.eit.chest.internal.recording;

/** A four-electrode reading: U(plus) - U(minus) while current enters at the source and leaves at the sink. From 0. */
public record Quadrupole(int source, int sink, int plus, int minus) {
    /** The reading with drive and measurement exchanged, which by reciprocity has the same value. */
    public Quadrupole reciprocal() {
        return new Quadrupole(plus, minus, source, sink);
    }

    /** Whether it drives or reads this electrode. */
    public boolean uses(int electrode) {
        return source == electrode || sink == electrode || plus == electrode || minus == electrode;
    }

    /** Its heading in a table, such as 1-2:3-4. */
    public String heading() {
        return (source + 1) + "-" + (sink + 1) + ":" + (plus + 1) + "-" + (minus + 1);
    }
}
