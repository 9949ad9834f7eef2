package dev.wolfpack.cli.hosting;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import dev.wolfpack.cli.embedded.Loopback;
import java.io.IOException;
import java.io.UncheckedIOException;

/** The health routes of several services as one. */
final class HealthServer implements AutoCloseable {
    private final HttpServer server;

    HealthServer(int port, Services services) {
        try {
            server = HttpServer.create(Loopback.at(Loopback.claim(port, "--port")), 0);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        server.createContext("/", exchange -> {
            switch (exchange.getRequestURI().getPath()) {
                case "/health/liveness" -> report(exchange, services.areLive());
                case "/health", "/health/readiness" -> report(exchange, services.areReady());
                default -> send(exchange, 404, "{\"message\":\"Not found. Try /health.\"}");
            }
        });
        server.start();
    }

    String url() {
        return "http://" + Loopback.HOST + ":" + server.getAddress().getPort() + "/health";
    }

    @Override
    public void close() {
        server.stop(0);
    }

    private static void report(HttpExchange exchange, boolean up) throws IOException {
        send(exchange, up ? 200 : 503, up ? "{\"status\":\"UP\"}" : "{\"status\":\"DOWN\"}");
    }

    private static void send(HttpExchange exchange, int status, String json) throws IOException {
        try (exchange) {
            byte[] body = json.getBytes(UTF_8);
            boolean head = exchange.getRequestMethod().equals("HEAD");
            exchange.getResponseHeaders().set("Content-Type", "application/json");
            exchange.sendResponseHeaders(status, head ? -1 : body.length);
            if (!head) {
                exchange.getResponseBody().write(body);
            }
        }
    }
}
