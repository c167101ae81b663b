package formalgrader.server.web;

import com.fasterxml.jackson.databind.ObjectMapper;
import formalgrader.api.ApiJson;
import io.quarkus.arc.DefaultBean;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;

/** Objects that come from outside the server's own classes. */
class Beans {
  @Singleton
  ObjectMapper json() {
    return ApiJson.MAPPER;
  }

  /** Ticks as finely as PostgreSQL stores, so that a time reads back as it was written. */
  @Singleton
  @DefaultBean
  Clock clock() {
    return Clock.tick(Clock.systemUTC(), Duration.ofNanos(1000));
  }
}
