package lehr.files.internal;

import java.util.HexFormat;
import java.util.zip.CRC32;
import java.util.zip.CRC32C;
import java.util.zip.Checksum;

/** A file's length and two checksums: enough to notice an edit. A cryptographic digest would add to every start. */
public final class Fingerprint {
    private Fingerprint() {}

    /** That of a file's content. */
    public static String of(byte[] bytes) {
        Checksum first = new CRC32();
        Checksum second = new CRC32C();
        first.update(bytes);
        second.update(bytes);
        return bytes.length + "-" + HexFormat.of().toHexDigits(first.getValue() << 32 | second.getValue());
    }
}
