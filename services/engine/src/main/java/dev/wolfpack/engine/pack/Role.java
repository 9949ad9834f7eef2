package dev.wolfpack.engine.pack;

/** A front needs a few deep runs to find good structure, and many light ones to carry it to every cap. */
enum Role {
    /** Long, hot hunts, mostly under tight caps. */
    HUNTER,
    /** Short, cool hunts from the leaders, all along the front. */
    SCOUT
}
