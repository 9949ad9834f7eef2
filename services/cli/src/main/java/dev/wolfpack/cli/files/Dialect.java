package dev.wolfpack.cli.files;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.time.ZoneId;
import org.jspecify.annotations.Nullable;

/**
 * What the user says about the files where they cannot say it themselves.
 *
 * @param zone of times that name none
 * @param encoding of text that is not Unicode
 */
public record Dialect(
        ZoneId zone, Charset encoding, @Nullable DateOrder dateOrder) {
    public static final Dialect PLAIN = new Dialect(ZoneId.of("UTC"), StandardCharsets.UTF_8, null);
}
