package dev.wolfpack.messaging.cluster;

/** The broker or the registry cannot be used as it is. The message is ready for the operator. */
public final class ClusterException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public ClusterException(String message) {
        super(message);
    }

    public ClusterException(String message, Throwable cause) {
        super(message, cause);
    }

    /** Names the innermost cause, which is where Kafka's clients put the useful part. */
    public static ClusterException from(Cluster cluster, Throwable failure) {
        Throwable root = failure;
        while (root.getCause() != null) {
            root = root.getCause();
        }
        String what = root instanceof org.apache.kafka.common.errors.TimeoutException
                ? "does not answer."
                : "cannot be used: " + root.getMessage();
        return new ClusterException("Kafka at " + cluster.bootstrap() + " " + what, failure);
    }
}
