package org.talegraph.replica;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.zip.GZIPInputStream;
import org.talegraph.Eventually;
import org.talegraph.Installed;
import org.talegraph.disk.Disk;

/**
 * An S3 server on loopback, in a process of its own, whose objects are files. The build copies its
 * jar.
 */
public final class S3Proxy implements AutoCloseable {
  private static final String BUCKET = "tales";

  private final Path folder;
  private final int port = Installed.freePort();
  private Process process;

  public S3Proxy(Path folder) throws IOException {
    this.folder = folder;
    Files.createDirectories(folder.resolve("objects").resolve(BUCKET));
    Files.writeString(
        folder.resolve("s3proxy.properties"),
        """
        s3proxy.endpoint=http://127.0.0.1:%s
        s3proxy.authorization=aws-v2-or-v4
        s3proxy.identity=invented-id
        s3proxy.credential=invented-key
        jclouds.provider=filesystem-nio2
        jclouds.filesystem.basedir=%s
        """
            .formatted(port, folder.resolve("objects")));
    start();
  }

  public Map<String, String> environment() {
    return Map.of(
        "AWS_ENDPOINT_URL", "http://127.0.0.1:" + port,
        "AWS_REGION", "us-east-1",
        "AWS_ACCESS_KEY_ID", "invented-id",
        "AWS_SECRET_ACCESS_KEY", "invented-key");
  }

  public String address(String prefix) {
    return "s3://" + BUCKET + "/" + prefix;
  }

  Path objects(String prefix) {
    return folder.resolve("objects").resolve(BUCKET).resolve(prefix);
  }

  /** All that the objects under the prefix say, unpacked. */
  public List<String> texts(String prefix) throws IOException {
    List<String> texts = new ArrayList<>();
    for (Path part : Disk.list(objects(prefix))) {
      for (Path object : Disk.list(part)) {
        try (InputStream stored = Files.newInputStream(object);
            InputStream in = part.endsWith("files") ? new GZIPInputStream(stored) : stored) {
          // The rest of a TDB2 file is padding.
          texts.add(new String(in.readNBytes(1 << 19), UTF_8));
        }
      }
    }
    return texts;
  }

  public void start() throws IOException {
    process =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-Xmx256m",
                "-jar",
                Path.of("src/target/s3proxy.jar").toAbsolutePath().toString(),
                "--properties",
                "s3proxy.properties")
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(folder.resolve("s3proxy.log").toFile())
            .start();
    Eventually.holds(() -> new Socket(InetAddress.getLoopbackAddress(), port).close());
  }

  /** Kills the server. It can be started again. */
  @Override
  public void close() {
    process.destroyForcibly().onExit().join();
  }
}
