package lehr.report.internal.chest;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import lehr.eit.Ventilation;
import lehr.eit.chest.Breath;
import lehr.eit.chest.RegionalMeasures;
import lehr.files.internal.Csv;
import lehr.files.internal.Json;

/** A chest recording's numbers, as the files that other programs read. */
final class ChestTables {
    private static final int NPY_HEADER = 128;

    private ChestTables() {}

    /** The keys of result.json. */
    static Map<String, Object> keys(Ventilation recording) {
        Map<String, Object> keys = Json.object(
                "device",
                recording.device(),
                "electrodes",
                recording.electrodes(),
                "frames",
                recording.frames(),
                "frameRate",
                recording.frameRate(),
                "breaths",
                recording.breaths().size(),
                "breathsPerMinute",
                recording.breathsPerMinute(),
                "heartbeatsPerMinute",
                recording.heartbeatsPerMinute());
        double none = Double.NaN;
        RegionalMeasures measures = recording
                .measures()
                .orElse(new RegionalMeasures(none, Collections.nCopies(4, none), none, none, none, none));
        keys.putAll(Json.object(
                "rightShare", measures.rightShare(),
                "layerShares", measures.layerShares(),
                "centreOfVentilation", measures.centreOfVentilation(),
                "globalInhomogeneity", measures.globalInhomogeneity(),
                "silentFront", measures.silentFront(),
                "silentBack", measures.silentBack(),
                "delayInhomogeneity", deviation(recording.delayImage()),
                "badElectrodes", recording.badElectrodes(),
                "discountedReadings", recording.discountedReadings()));
        return keys;
    }

    /** The standard deviation of the finite values. */
    static double deviation(double[] image) {
        double[] values = Arrays.stream(image).filter(Double::isFinite).toArray();
        double mean = Arrays.stream(values).average().orElse(Double.NaN);
        return Math.sqrt(Arrays.stream(values)
                .map(value -> (value - mean) * (value - mean))
                .average()
                .orElse(Double.NaN));
    }

    static String square(double[] image) {
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < image.length; i++) {
            text.append(Double.isNaN(image[i]) ? "nan" : Float.toString((float) image[i]))
                    .append((i + 1) % Ventilation.SIDE == 0 ? '\n' : ',');
        }
        return text.toString();
    }

    static String waveform(Ventilation recording) {
        List<double[]> columns = List.of(
                recording.waveform(),
                recording.waveform(true, true),
                recording.waveform(false, true),
                recording.waveform(true, false),
                recording.waveform(false, false));
        StringBuilder text = new StringBuilder("frame,seconds,global,right_front,left_front,right_back,left_back\n");
        for (int frame = 0; frame < recording.frames(); frame++) {
            text.append(frame + 1).append(',').append((float) (frame / recording.frameRate()));
            for (double[] column : columns) {
                text.append(',').append((float) column[frame]);
            }
            text.append('\n');
        }
        return text.toString();
    }

    static String breaths(Ventilation recording) {
        List<List<Object>> rows = new ArrayList<>();
        for (Breath breath : recording.breaths()) {
            RegionalMeasures measures = breath.measures();
            List<Object> row = new ArrayList<>(List.of(
                    rows.size() + 1,
                    breath.start() + 1,
                    breath.peak() + 1,
                    breath.end() + 1,
                    (breath.end() - breath.start()) / recording.frameRate(),
                    breath.tidalChange(),
                    breath.endExpiratoryLevel(),
                    measures.rightShare(),
                    measures.centreOfVentilation(),
                    measures.globalInhomogeneity(),
                    measures.silentFront(),
                    measures.silentBack()));
            row.addAll(measures.layerShares());
            rows.add(row);
        }
        return Csv.of(
                List.of(
                        "breath",
                        "start_frame",
                        "peak_frame",
                        "end_frame",
                        "seconds",
                        "tidal_change",
                        "end_expiratory_level",
                        "right_share",
                        "centre_of_ventilation",
                        "global_inhomogeneity",
                        "silent_front",
                        "silent_back",
                        "layer_1",
                        "layer_2",
                        "layer_3",
                        "layer_4"),
                rows);
    }

    /** Every frame's image in NumPy's format 1.0, as little-endian float32. */
    static void writeFrames(Ventilation recording, OutputStream target) throws IOException {
        OutputStream out = new BufferedOutputStream(target, 1 << 16);
        String header = "{'descr': '<f4', 'fortran_order': False, 'shape': (" + recording.frames() + ", "
                + Ventilation.SIDE + ", " + Ventilation.SIDE + "), }";
        out.write(new byte[] {(byte) 0x93, 'N', 'U', 'M', 'P', 'Y', 1, 0, NPY_HEADER - 10, 0});
        out.write((header + " ".repeat(NPY_HEADER - 11 - header.length()) + "\n").getBytes(StandardCharsets.US_ASCII));
        ByteBuffer buffer = ByteBuffer.allocate(Float.BYTES * Ventilation.SIDE * Ventilation.SIDE)
                .order(ByteOrder.LITTLE_ENDIAN);
        try {
            recording.forEachImage(frame -> true, image -> {
                for (int i = 0; i < image.length; i++) {
                    buffer.putFloat(Float.BYTES * i, (float) image[i]);
                }
                try {
                    out.write(buffer.array());
                } catch (IOException e) {
                    throw new UncheckedIOException(e);
                }
            });
        } catch (UncheckedIOException e) {
            throw Objects.requireNonNull(e.getCause());
        }
        out.flush();
    }
}
