package org.talegraph.config;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Properties;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ConfigurationTest {
  @TempDir Path folder;

  @Test
  void aUsersSettingReplacesOnlyThatKey() throws IOException {
    Settings settings =
        with("fuseki-config/server.properties", "\uFEFFport = 8080").settings("server");
    assertThat(settings.count("port")).isEqualTo(8080);
    assertThat(settings.text("host")).isEqualTo("127.0.0.1");
  }

  @Test
  void aMisspeltSettingIsNamed() throws IOException {
    Configuration configuration = with("fuseki-config/server.properties", "prot = 8080");
    assertThatThrownBy(() -> configuration.settings("server"))
        .hasMessageContainingAll("server.properties", "\"prot\"", "port");
  }

  @Test
  void aUsersFilesAreListedBesideThePackedOnes() throws IOException {
    Configuration configuration = with("fuseki-config/mine.ttl", "# mine");
    assertThat(configuration.list("fuseki-config", ".ttl"))
        .contains("fuseki-config/mine.ttl", "fuseki-config/folktales.ttl");
    assertThat(configuration.read("fuseki-config/mine.ttl")).isEqualTo("# mine");
  }

  @Test
  void aFolderWithNoConfigurationInItIsRefused() {
    assertThatThrownBy(() -> Configuration.overlaidWith(folder)).hasMessageContaining("queries");
  }

  @Property(seed = "1", tries = 200)
  void quantitiesAreReadInTheirUnits(@ForAll @IntRange(max = 999_999_999) int n) {
    assertThat(setting(n + " MB").bytes("key")).isEqualTo(n * 1_048_576L);
    assertThat(setting(n + "min").duration("key")).isEqualTo(Duration.ofMinutes(n));
    assertThatThrownBy(() -> setting(n + " s").bytes("key")).hasMessageContainingAll("file", "key");
  }

  private static Settings setting(String value) {
    Properties values = new Properties();
    values.setProperty("key", value);
    return new Settings("file", values);
  }

  private Configuration with(String path, String text) throws IOException {
    Files.createDirectories(folder.resolve(path).getParent());
    Files.writeString(folder.resolve(path), text);
    return Configuration.overlaidWith(folder);
  }
}
