package dev.wolfpack.messaging.serde;

import org.apache.avro.util.ClassSecurityValidator;

/** Avro refuses to read or build a generated class until its package is trusted. Making a serde does that too. */
public final class GeneratedClasses {
    private static final String PACKAGE = "dev.wolfpack.avro.";
    private static boolean trusted;

    private GeneratedClasses() {}

    /** Adds Wolfpack's own package to whatever the JVM trusts already. */
    public static synchronized void trust() {
        if (!trusted) {
            ClassSecurityValidator.setGlobal(ClassSecurityValidator.composite(
                    ClassSecurityValidator.getGlobal(), type -> type.getName().startsWith(PACKAGE)));
            trusted = true;
        }
    }
}
