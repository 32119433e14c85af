package org.talegraph.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.util.Arrays;

/** One run of the command line, in this process. */
record CommandRun(int exit, String out, String err) {
  static CommandRun talegraph(Object... arguments) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    int exit =
        Main.run(Arrays.stream(arguments).map(String::valueOf).toArray(String[]::new), out, err);
    return new CommandRun(exit, out.toString(UTF_8), err.toString(UTF_8));
  }
}
