package formalgrader.server.lti.client;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import formalgrader.api.ApiJson;
import formalgrader.server.lti.registry.Origins;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpHeaders;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.regex.Pattern;

/**
 * One request to a platform. All of them are made here, so that none goes to an origin that was not
 * approved, follows a redirect, or takes unbounded time or memory.
 */
public final class Call {
  private static final Duration LONGEST = Duration.ofSeconds(20);
  private static final int LARGEST = 8 << 20;
  private static final int QUOTED = 300;
  private static final Pattern TOKEN_LIKE = Pattern.compile("eyJ[\\w.-]+");
  private static final HttpClient HTTP =
      HttpClient.newBuilder()
          .version(HttpClient.Version.HTTP_1_1)
          .connectTimeout(Duration.ofSeconds(5))
          .build();

  /** A successful reply. */
  public record Reply(String body, HttpHeaders headers) {
    public JsonNode json() {
      try {
        return ApiJson.MAPPER.readTree(body.replaceFirst("^\uFEFF", ""));
      } catch (JsonProcessingException e) {
        throw CallFailure.passing("The platform's reply is not JSON.");
      }
    }
  }

  private final HttpRequest.Builder request;
  private final String origin;
  private final List<String> secrets = new ArrayList<>();

  public Call(List<String> approved, String url) {
    origin =
        Origins.of(url)
            .orElseThrow(
                () ->
                    CallFailure.refused(
                        "The platform names an address that is not a whole https:// one."));
    if (!approved.contains(origin)) {
      throw CallFailure.refused(
          "The address "
              + origin
              + " is not approved for this platform, so it was not called. The site admin can allow it with `--at "
              + origin
              + "` on `grader lti approve`, or on `grader lti invite` for a registration.");
    }
    // Canvas refuses a request that names no agent.
    request = HttpRequest.newBuilder(URI.create(url)).header("User-Agent", "Formal-Grader");
  }

  /** An empty token is left out. */
  public Call bearing(String token) {
    if (!token.matches("[!-~]*")) {
      throw CallFailure.passing("The platform's token is not fit for a header.");
    }
    if (!token.isEmpty()) {
      secrets.add(token);
      request.header("Authorization", "Bearer " + token);
    }
    return this;
  }

  public Reply get(String accept) {
    return send(request.header("Accept", accept).GET().build());
  }

  public Reply post(String type, String body) {
    return send(
        request
            .header("Accept", "application/json, */*")
            .header("Content-Type", type)
            .POST(HttpRequest.BodyPublishers.ofString(body, UTF_8))
            .build());
  }

  private Reply send(HttpRequest whole) {
    ByteArrayOutputStream body = new ByteArrayOutputStream();
    CompletableFuture<HttpResponse<Void>> tooLarge = new CompletableFuture<>();
    CompletableFuture<HttpResponse<Void>> pending =
        HTTP.sendAsync(
            whole,
            HttpResponse.BodyHandlers.ofByteArrayConsumer(
                chunk -> {
                  if (body.size() <= LARGEST) {
                    chunk.ifPresent(body::writeBytes);
                  }
                  if (body.size() > LARGEST) {
                    tooLarge.completeExceptionally(new IOException("its reply is too large"));
                  }
                }));
    try {
      HttpResponse<Void> response =
          tooLarge
              .applyToEither(pending, reply -> reply)
              .get(LONGEST.toSeconds(), TimeUnit.SECONDS);
      Reply reply = new Reply(body.toString(UTF_8), response.headers());
      if (response.statusCode() / 100 != 2) {
        throw failure(response.statusCode(), reply);
      }
      return reply;
    } catch (TimeoutException e) {
      throw CallFailure.passing(origin + " did not answer in " + LONGEST.toSeconds() + " seconds.");
    } catch (ExecutionException e) {
      throw CallFailure.passing(
          "The call to "
              + origin
              + " failed: "
              + quoted(
                  requireNonNullElse(
                      requireNonNullElse(e.getCause(), e).getMessage(), "no connection"))
              + ".");
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw CallFailure.passing("The server was stopping.");
    } finally {
      pending.cancel(true);
    }
  }

  private CallFailure failure(int status, Reply reply) {
    boolean passing =
        status >= 500
            || status < 400
            || List.of(401, 408, 429).contains(status)
            || (status == 403 && reply.body.contains("Rate Limit"));
    String said =
        status < 400
            ? "a redirect, which is not followed"
            : reply.body.strip().matches("(?s)<.*|\\[]") ? "" : quoted(reply.body);
    return new CallFailure(
        passing ? CallFailure.Kind.PASSING : CallFailure.Kind.REFUSED,
        status,
        reply
            .headers
            .firstValue("Retry-After")
            .filter(value -> value.matches("\\d{1,4}"))
            .map(value -> Duration.ofSeconds(Long.parseLong(value)))
            .orElse(Duration.ZERO),
        "The platform answered " + status + (said.isEmpty() ? "." : ": " + said));
  }

  /** An error may repeat the request's token. */
  private String quoted(String text) {
    String clean = text;
    for (String secret : secrets) {
      clean = clean.replace(secret, "…");
    }
    clean = TOKEN_LIKE.matcher(clean).replaceAll("…").replaceAll("[\\s\\p{Cntrl}]+", " ").strip();
    return clean.length() > QUOTED ? clean.substring(0, QUOTED) + "…" : clean;
  }
}
