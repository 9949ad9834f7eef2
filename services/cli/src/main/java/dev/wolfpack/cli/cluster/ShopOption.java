package dev.wolfpack.cli.cluster;

import dev.wolfpack.cli.files.BadInputException;
import dev.wolfpack.engine.shop.event.EventCheck;
import picocli.CommandLine.Option;

/** The shop that a command sends events to. */
final class ShopOption {
    @Option(names = "--shop", required = true, paramLabel = "ID", description = "The shop's id.")
    private String id = "";

    /** Refuses an id that intake would reject. */
    String id() {
        long now = System.currentTimeMillis();
        EventCheck.envelopeFault("check", id, now, now).ifPresent(reason -> {
            throw new BadInputException("--shop: " + reason);
        });
        return id;
    }
}
