package formalgrader.server.testing;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.icegreen.greenmail.util.GreenMail;
import com.icegreen.greenmail.util.ServerSetup;
import formalgrader.server.dashboard.Links;
import jakarta.mail.MessagingException;
import jakarta.mail.internet.MimeMessage;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/** GreenMail, behind a relay that can refuse what GreenMail would always take. */
public final class MailRelay implements AutoCloseable {
  private static final String USER = "grader@example.edu";
  private static final String PASSWORD = "p@ss:/${word}$$\\$+";

  private final GreenMail greenMail = new GreenMail(new ServerSetup(0, "127.0.0.1", "smtp"));
  private final Map<String, String> replies = new ConcurrentHashMap<>();
  private final ServerSocket door;

  MailRelay() {
    greenMail.start();
    greenMail.setUser(USER, USER, PASSWORD);
    try {
      door = new ServerSocket(0, 10, InetAddress.getLoopbackAddress());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    inBackground(
        () -> {
          while (true) {
            Socket client = door.accept();
            inBackground(() -> relay(client));
          }
        });
  }

  String url() {
    return "smtp://%s:%s@127.0.0.1:%d"
        .formatted(Links.escape(USER), Links.escape(PASSWORD), door.getLocalPort());
  }

  /** Answers commands that start like this itself. An empty reply drops the connection. */
  public void answer(String command, String reply) {
    replies.put(command, reply);
  }

  public void takeAll() {
    replies.clear();
  }

  public List<MimeMessage> to(String address) {
    return Stream.of(greenMail.getReceivedMessages())
        .filter(
            message -> {
              try {
                return address.equals(message.getHeader("To", ","));
              } catch (MessagingException e) {
                throw new IllegalStateException(e);
              }
            })
        .toList();
  }

  private void relay(Socket client) throws IOException {
    try (client;
        Socket server =
            new Socket(InetAddress.getLoopbackAddress(), greenMail.getSmtp().getPort())) {
      server.setTcpNoDelay(true);
      inBackground(() -> server.getInputStream().transferTo(client.getOutputStream()));
      var lines = new BufferedReader(new InputStreamReader(client.getInputStream(), ISO_8859_1));
      for (String line = lines.readLine(); line != null; line = lines.readLine()) {
        String reply =
            replies.keySet().stream()
                .filter(line::startsWith)
                .findAny()
                .map(replies::get)
                .orElse(null);
        if (reply == null) {
          server.getOutputStream().write((line + "\r\n").getBytes(ISO_8859_1));
        } else if (reply.isEmpty()) {
          return;
        } else {
          client.getOutputStream().write((reply + "\r\n").getBytes(ISO_8859_1));
        }
      }
    }
  }

  private interface Talk {
    void run() throws IOException;
  }

  private static void inBackground(Talk talk) {
    Thread thread =
        new Thread(
            () -> {
              try {
                talk.run();
              } catch (IOException expected) {
                // A closed socket is how each of these ends.
              }
            });
    thread.setDaemon(true);
    thread.start();
  }

  @Override
  public void close() {
    greenMail.stop();
    try {
      door.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
