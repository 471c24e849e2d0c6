import com.sun.jna.Library;
import com.sun.jna.Native;
import com.sun.jna.Pointer;
import java.io.ByteArrayOutputStream;
import java.io.IOError;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import sun.misc.Signal;
import sun.misc.SignalHandler;

/** The warm part of the host contract: docs/targets.md. Each terminal in turn becomes the standard streams. */
final class Warm {
  private interface C extends Library {
    int open(String path, int flags);

    int close(int descriptor);

    int dup(int descriptor);

    int dup2(int descriptor, int copy);

    int isatty(int descriptor);

    long read(int descriptor, byte[] bytes, long length);

    long write(int descriptor, String text, long length);

    Pointer signal(int signal, Pointer handler);

    int raise(int signal);
  }

  private static final C LIBC = Native.load("c", C.class);
  private static final int O_RDWR = 2;
  private static final int SIGHUP = 1;
  private static final Pointer SIG_IGN = new Pointer(1);

  static void serve() {
    // Each scenario ends with a hang-up.
    LIBC.signal(SIGHUP, SIG_IGN);
    int requests = LIBC.dup(0);
    int answers = LIBC.dup(1);
    for (String[] fields; (fields = readRequest(requests)) != null; ) {
      useAsStandardStreams(fields[0]);
      answer(answers, ProcessHandle.current().pid());
      int status = readLines(new Host(environmentIn(fields), Path.of(fields[1])));
      useAsStandardStreams("/dev/null");
      endSignalHandlers();
      answer(answers, status);
    }
  }

  static void restoreDefault(int signal) {
    LIBC.signal(signal, null);
  }

  static void dieOf(int signal) {
    restoreDefault(signal);
    LIBC.raise(signal);
  }

  private static String[] readRequest(int descriptor) {
    ByteArrayOutputStream request = new ByteArrayOutputStream();
    byte[] chunk = new byte[4096];
    while (!request.toString().endsWith("\0\0")) {
      int length = (int) LIBC.read(descriptor, chunk, chunk.length);
      if (length <= 0) return null;
      request.write(chunk, 0, length);
    }
    return request.toString().split("\0");
  }

  private static int readLines(Host host) {
    try {
      return host.readLines();
    } catch (IOException | IOError | RuntimeException error) {
      // After a hang-up every call on the terminal fails. Otherwise this is the crash that a fresh host would have.
      if (LIBC.isatty(0) == 0) return 0;
      error.printStackTrace();
      return 1;
    } finally {
      Thread.interrupted();
    }
  }

  /** A hang-up brings SIGCONT, on which JLine draws its line in another thread. That must not reach the next terminal. */
  private static void endSignalHandlers() {
    // The signal may come after the read has ended.
    Signal.handle(new Signal("CONT"), SignalHandler.SIG_IGN);
    // The dispatcher may hold the closed terminal's handler, and have yet to start a thread for it.
    for (Thread thread : Thread.getAllStackTraces().keySet()) {
      while (thread.getName().equals("Signal Dispatcher") && thread.getStackTrace().length > 0) Thread.yield();
    }
    for (Thread thread : Thread.getAllStackTraces().keySet()) {
      while (thread.getName().matches("SIG\\w+ handler") && thread.isAlive()) Thread.yield();
    }
  }

  private static Map<String, String> environmentIn(String[] fields) {
    Map<String, String> environment = new HashMap<>();
    for (int index = 2; index < fields.length; index++) {
      String[] nameAndValue = fields[index].split("=", 2);
      environment.put(nameAndValue[0], nameAndValue[1]);
    }
    return environment;
  }

  private static void useAsStandardStreams(String path) {
    int descriptor = LIBC.open(path, O_RDWR);
    for (int standard = 0; standard <= 2; standard++) LIBC.dup2(descriptor, standard);
    LIBC.close(descriptor);
  }

  private static void answer(int descriptor, long number) {
    String line = number + "\n";
    LIBC.write(descriptor, line, line.length());
  }
}
