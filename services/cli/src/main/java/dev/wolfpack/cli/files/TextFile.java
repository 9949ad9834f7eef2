package dev.wolfpack.cli.files;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.regex.Pattern;

/** The one place where bytes become text, and where that text is tidied. */
final class TextFile {
    private static final Pattern INVISIBLE = Pattern.compile("[\\uFEFF\\u200B\\u200E\\u200F\\u2060\\x1A]");
    private static final Pattern ODD_SPACE = Pattern.compile("[\\u00A0\\u2007\\u2009\\u202F\\u3000]");

    private TextFile() {}

    /** Decodes by the file's own marks, else as UTF-8, else as {@code fallback}. */
    static String read(Path file, Charset fallback) {
        Place place = new Place(file.toString());
        byte[] bytes = bytes(file, place);
        Charset marked = markedCharset(bytes);
        CharBuffer text = CharBuffer.allocate(bytes.length);
        if (!decode(bytes, marked, text) && !(marked.equals(UTF_8) && decode(bytes, fallback, text))) {
            long line = 1 + text.chars().filter(c -> c == '\n').count();
            throw place.at("line", line)
                    .fault("this is not " + fallback + " text. Save the file as UTF-8, or name its encoding,"
                            + " such as --encoding windows-1252.");
        }
        String decoded = text.toString();
        if (decoded.indexOf('\0') >= 0) {
            throw place.fault("this is not a text file. Save it as UTF-8 text.");
        }
        return tidy(decoded);
    }

    /** Makes text that looks the same be the same. */
    static String tidy(String text) {
        String visible = INVISIBLE.matcher(text).replaceAll("");
        return Normalizer.normalize(ODD_SPACE.matcher(visible).replaceAll(" "), Normalizer.Form.NFC)
                .replace("\r\n", "\n")
                .replace('\r', '\n');
    }

    private static byte[] bytes(Path file, Place place) {
        try {
            return Files.readAllBytes(file);
        } catch (NoSuchFileException e) {
            throw place.fault("there is no such file. Check the path.", e);
        } catch (AccessDeniedException e) {
            throw place.fault("you may not read this file. Check its permissions.", e);
        } catch (IOException e) {
            throw place.fault("this cannot be read as a file (" + e.getMessage() + "). Check the path.", e);
        }
    }

    /** Leaves in {@code text} all that could be decoded, and says whether that was everything. */
    private static boolean decode(byte[] bytes, Charset charset, CharBuffer text) {
        text.clear();
        boolean whole =
                charset.newDecoder().decode(ByteBuffer.wrap(bytes), text, true).isUnderflow();
        text.flip();
        return whole;
    }

    /** A byte-order mark, or the zero bytes that wide encodings put beside a first Latin letter. */
    private static Charset markedCharset(byte[] bytes) {
        if (bytes.length < 4) {
            return UTF_8;
        }
        int head = ByteBuffer.wrap(bytes).getInt();
        if (head == 0xFFFE0000 || head == 0x0000FEFF) {
            return Charset.forName("UTF-32");
        }
        if (head >>> 16 == 0xFFFE || (bytes[0] != 0 && bytes[1] == 0)) {
            return UTF_16LE;
        }
        return head >>> 16 == 0xFEFF || (bytes[0] == 0 && bytes[1] != 0) ? UTF_16BE : UTF_8;
    }
}
