package dev.wolfpack.cli.embedded.registry;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.URI;
import java.net.URLDecoder;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/** Serves the registry's routes over HTTP. */
public final class EmbeddedRegistry implements AutoCloseable {
    private static final int MAX_BODY_BYTES = 512 << 10;

    private final ObjectMapper json = new ObjectMapper();
    private final ExecutorService threads = Executors.newFixedThreadPool(4);
    private final SchemaLog log;
    private final Routes routes;
    private final HttpServer server;

    private EmbeddedRegistry(SchemaLog log, InetSocketAddress address) throws IOException {
        this.log = log;
        this.routes = new Routes(new Subjects(log));
        // Otherwise each answer waits 40 ms for a delayed acknowledgement.
        System.setProperty("sun.net.httpserver.nodelay", "true");
        this.server = HttpServer.create(address, 0);
    }

    public static EmbeddedRegistry start(String bootstrap, InetSocketAddress address) {
        SchemaLog log = new SchemaLog(bootstrap);
        try {
            EmbeddedRegistry registry = new EmbeddedRegistry(log, address);
            registry.server.setExecutor(registry.threads);
            registry.server.createContext("/", registry::serve);
            registry.server.start();
            return registry;
        } catch (IOException | RuntimeException failure) {
            log.close();
            throw new IllegalStateException("Cannot start the registry: " + failure.getMessage(), failure);
        }
    }

    public String url() {
        return "http://" + server.getAddress().getHostString() + ":"
                + server.getAddress().getPort();
    }

    @Override
    public void close() {
        server.stop(0);
        threads.shutdown();
        log.close();
    }

    private void serve(HttpExchange exchange) throws IOException {
        try (exchange) {
            URI uri = exchange.getRequestURI();
            List<String> path = Arrays.stream(uri.getRawPath().split("/"))
                    .filter(segment -> !segment.isEmpty())
                    .map(segment -> URLDecoder.decode(segment.replace("+", "%2B"), UTF_8))
                    .toList();
            String query = requireNonNullElse(uri.getQuery(), "");
            try {
                send(exchange, 200, routes.answer(exchange.getRequestMethod(), path, query, bodyOf(exchange)));
            } catch (RegistryError error) {
                String message = String.valueOf(error.getMessage());
                send(exchange, error.status(), Map.of("error_code", error.code(), "message", message));
            }
        }
    }

    private JsonNode bodyOf(HttpExchange exchange) throws IOException {
        byte[] body = exchange.getRequestBody().readNBytes(MAX_BODY_BYTES + 1);
        if (body.length > MAX_BODY_BYTES) {
            throw new RegistryError(RegistryError.TOO_LARGE, "The request is over " + MAX_BODY_BYTES + " bytes.");
        }
        // A web page can post a form or plain text to loopback without asking; it cannot post JSON.
        String type = requireNonNullElse(exchange.getRequestHeaders().getFirst("Content-Type"), "");
        if (body.length > 0 && !type.matches("(?i)application/([\\w.]+\\+)?(json|octet-stream)\\b.*")) {
            throw new RegistryError(RegistryError.NOT_JSON, "Send Content-Type: application/json.");
        }
        try {
            return json.readTree(body);
        } catch (JsonProcessingException notJson) {
            throw new RegistryError(RegistryError.INVALID_SCHEMA, "The request's body is not JSON.");
        }
    }

    private void send(HttpExchange exchange, int status, Object answer) throws IOException {
        byte[] bytes = json.writeValueAsBytes(answer);
        exchange.getResponseHeaders().set("Content-Type", "application/vnd.schemaregistry.v1+json");
        exchange.sendResponseHeaders(status, bytes.length);
        exchange.getResponseBody().write(bytes);
    }
}
