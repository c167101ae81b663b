package formalgrader.server.lti.platform;

import formalgrader.server.lti.platform.TestPlatform.Service;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/** Counts the calls of each service, and spoils those that a test wants spoiled. */
final class Faults {
  private record Outage(int status, long firstCall, long endCall) {}

  private final Map<Service, Integer> calls = new EnumMap<>(Service.class);
  private final Map<Service, Outage> outages = new EnumMap<>(Service.class);
  private final Map<Service, UnaryOperator<String>> rewrites = new ConcurrentHashMap<>();

  synchronized int calls(Service service) {
    return calls.getOrDefault(service, 0);
  }

  synchronized void fail(Service service, int status, int afterSuccesses, int times) {
    long first = (long) calls(service) + afterSuccesses;
    outages.put(service, new Outage(status, first, first + times));
  }

  void tamper(Service service, UnaryOperator<String> body) {
    rewrites.put(service, body);
  }

  synchronized void heal() {
    outages.clear();
    rewrites.clear();
  }

  /** Returns no reply if the connection is to be dropped. */
  Optional<Reply> call(Service service, Supplier<Reply> work) {
    OptionalInt failure = count(service);
    if (failure.orElse(0) != 0) {
      Reply failed = Reply.of(failure.getAsInt(), "text/plain", "The service is unavailable.");
      return Optional.of(failed.status() == 429 ? failed.withHeader("Retry-After", "1") : failed);
    }
    Reply reply = work.get();
    if (failure.isPresent()) {
      return Optional.empty();
    }
    String body = rewrites.getOrDefault(service, UnaryOperator.identity()).apply(reply.body());
    return Optional.of(new Reply(reply.status(), reply.headers(), body));
  }

  private synchronized OptionalInt count(Service service) {
    int call = calls(service);
    calls.put(service, call + 1);
    Outage outage = outages.get(service);
    return outage != null && call >= outage.firstCall() && call < outage.endCall()
        ? OptionalInt.of(outage.status())
        : OptionalInt.empty();
  }
}
