package lehr.files;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Objects;

/** Reads a user's file whole, within a size limit. */
public final class InputFiles {
    private static final int MEGABYTE = 1 << 20;
    private static final int SNIFFED_BYTES = 4096;

    private InputFiles() {}

    /** The file's bytes. */
    public static byte[] bytes(Path file, int limitMegabytes) {
        return Inputs.current().read(file, located -> fromDisk(file, located, limitMegabytes));
    }

    private static byte[] fromDisk(Path file, Path located, int limitMegabytes) {
        if (Files.isDirectory(located)) {
            throw new InputException(file, "found a folder, expected a file");
        }
        int limit = limitMegabytes * MEGABYTE;
        try (InputStream in = Files.newInputStream(located)) {
            // A pipe has no size, so the read is limited as well.
            if (Files.size(located) <= limit) {
                byte[] bytes = in.readNBytes(limit);
                if (in.read() < 0) {
                    return bytes;
                }
            }
            throw new InputException(file, "the file is larger than the limit of " + limitMegabytes + " MB");
        } catch (NoSuchFileException e) {
            throw new InputException(file, "no such file");
        } catch (IOException e) {
            throw new InputException(file, "cannot be read: " + reason(e));
        }
    }

    /** The file's text with line ends as \n, from UTF-8, UTF-16, UTF-32 or, failing those, Windows-1252. */
    public static String text(Path file, int limitMegabytes) {
        return decode(file, bytes(file, limitMegabytes));
    }

    /** The text of a UTF-8 resource that ships beside a class. */
    public static String resource(Class<?> owner, String name) {
        try (InputStream in = Objects.requireNonNull(owner.getResourceAsStream(name), name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** As {@link #text}, for bytes already read. */
    public static String decode(Path file, byte[] bytes) {
        Charset charset = unicodeForm(bytes);
        String text;
        try {
            text = charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
        } catch (CharacterCodingException e) {
            if (!charset.equals(StandardCharsets.UTF_8)) {
                throw new InputException(file, "expected text, found binary data or cut-off " + charset.name());
            }
            text = new String(bytes, Charset.forName("windows-1252"));
        }
        if (text.indexOf('\0') >= 0) {
            throw new InputException(file, "expected text, found binary data");
        }
        text = text.replace("\uFEFF", "")
                .replace("\u001A", "")
                .replace("\r\r\n", "\n")
                .replace("\r\n", "\n")
                .replace('\r', '\n');
        if (text.isBlank()) {
            throw new InputException(file, "the file is empty");
        }
        return text;
    }

    /** Mostly Latin text shows its Unicode form by where the zero bytes fall, with or without a byte-order mark. */
    private static Charset unicodeForm(byte[] bytes) {
        int groups = Math.min(bytes.length, SNIFFED_BYTES) / 4;
        int[] zeros = new int[4];
        for (int i = 0; i < 4 * groups; i++) {
            zeros[i % 4] += bytes[i] == 0 ? 1 : 0;
        }
        if (groups > 0 && zeros[1] + zeros[2] > 1.5 * groups) {
            return Charset.forName(zeros[3] > zeros[0] ? "UTF-32LE" : "UTF-32BE");
        }
        int mark = bytes.length < 2 ? 0 : (bytes[0] & 0xff) << 8 | (bytes[1] & 0xff);
        if (mark == 0xfffe || zeros[1] + zeros[3] > groups) {
            return StandardCharsets.UTF_16LE;
        }
        return mark == 0xfeff || zeros[0] + zeros[2] > groups ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_8;
    }

    /** What the system said, without Java's class names. */
    public static String reason(IOException e) {
        if (e instanceof AccessDeniedException) {
            return "permission denied";
        }
        String reason = e instanceof FileSystemException system ? system.getReason() : e.getMessage();
        return reason == null ? "no such file or folder, or a file is in the way" : reason;
    }
}
