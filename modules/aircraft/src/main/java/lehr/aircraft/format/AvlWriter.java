package lehr.aircraft.format;

import java.util.List;
import java.util.Map;
import lehr.aircraft.evaluation.Evaluation;
import lehr.aircraft.evaluation.internal.Blueprint;
import lehr.aircraft.format.internal.export.AvlExport;

/** A design as AVL reads it: the fine lattice with its controls and its fuselage, and the masses at full load. */
public final class AvlWriter {
    /** The files that {@link #files} makes. */
    public static final List<String> NAMES = AvlExport.NAMES;

    private AvlWriter() {}

    /** Each file's text by its name. */
    public static Map<String, String> files(Evaluation evaluation) {
        return AvlExport.files(Blueprint.of(evaluation));
    }
}
