package dev.wolfpack.cli.cluster;

import dev.wolfpack.cli.files.BadInputException;
import dev.wolfpack.engine.shop.event.Names;
import dev.wolfpack.messaging.topics.Topic;
import dev.wolfpack.messaging.topics.TopicSettings;
import java.util.List;

/** A topic as the user names it. */
final class TopicName {
    static final String CHOICES = "schedules, fronts, rejected, snapshots, journal, orders, machines or priorities.";

    private TopicName() {}

    /** With or without its prefix. */
    static Topic<?> find(String name, TopicSettings topics) {
        List<String> known = Topic.ALL.stream().map(Topic::shortName).toList();
        return Topic.ALL.stream()
                .filter(topic -> name.equals(topic.shortName()) || name.equals(topics.nameOf(topic)))
                .findFirst()
                .orElseThrow(() -> new BadInputException(
                        "'" + name + "' is not one of " + CHOICES + Names.suggestion(name, known)));
    }
}
