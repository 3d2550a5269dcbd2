package lehr.report.internal.drawing;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.zip.CRC32;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;

/**
 * Pixels in 24-bit colour, and their PNG form. ImageIO would do too, but loading it takes longer than all the drawing.
 */
public final class Bitmap {
    /** The colour of paper. */
    public static final int WHITE = 0xffffff;

    private static final byte[] SIGNATURE = {(byte) 0x89, 'P', 'N', 'G', '\r', '\n', 0x1a, '\n'};

    final int width;
    final int height;
    final int[] rgb;

    /** A white picture. */
    public Bitmap(int width, int height) {
        this.width = width;
        this.height = height;
        rgb = new int[width * height];
        Arrays.fill(rgb, WHITE);
    }

    /** The colour this share of the way from one to another. */
    static int mix(int from, int to, double share) {
        int mixed = 0;
        for (int shift = 0; shift < 24; shift += 8) {
            int start = from >> shift & 0xff;
            mixed |= (int) (start + share * ((to >> shift & 0xff) - start) + 0.5) << shift;
        }
        return mixed;
    }

    /** The bytes of a PNG file. */
    public byte[] png() {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        Deflater deflater = new Deflater(2);
        try (DeflaterOutputStream out = new DeflaterOutputStream(packed, deflater, 1 << 14)) {
            byte[] row = new byte[1 + 3 * width];
            for (int y = 0; y < height; y++) {
                fillRow(y, row);
                out.write(row);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } finally {
            deflater.end();
        }
        ByteBuffer file = ByteBuffer.allocate(packed.size() + 57).put(SIGNATURE);
        // Eight bits a channel, true colour, and the standard compression, filtering and scan order.
        chunk(
                file,
                "IHDR",
                ByteBuffer.allocate(13)
                        .putInt(width)
                        .putInt(height)
                        .put((byte) 8)
                        .put((byte) 2)
                        .array());
        chunk(file, "IDAT", packed.toByteArray());
        chunk(file, "IEND", new byte[0]);
        return file.array();
    }

    private void fillRow(int y, byte[] row) {
        for (int x = 0; x < width; x++) {
            int colour = rgb[y * width + x];
            row[3 * x + 1] = (byte) (colour >> 16);
            row[3 * x + 2] = (byte) (colour >> 8);
            row[3 * x + 3] = (byte) colour;
        }
    }

    private static void chunk(ByteBuffer file, String type, byte[] data) {
        byte[] name = type.getBytes(StandardCharsets.US_ASCII);
        CRC32 check = new CRC32();
        check.update(name);
        check.update(data);
        file.putInt(data.length).put(name).put(data).putInt((int) check.getValue());
    }
}
