package org.talegraph.replica;

import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.apache.commons.lang3.StringUtils;
import org.talegraph.finding.TalegraphException;
import software.amazon.awssdk.auth.credentials.AwsBasicCredentials;
import software.amazon.awssdk.auth.credentials.AwsCredentials;
import software.amazon.awssdk.auth.credentials.AwsCredentialsProvider;
import software.amazon.awssdk.auth.credentials.AwsSessionCredentials;
import software.amazon.awssdk.auth.credentials.DefaultCredentialsProvider;
import software.amazon.awssdk.auth.credentials.StaticCredentialsProvider;
import software.amazon.awssdk.awscore.defaultsmode.DefaultsMode;
import software.amazon.awssdk.awscore.retry.AwsRetryStrategy;
import software.amazon.awssdk.core.checksums.RequestChecksumCalculation;
import software.amazon.awssdk.core.checksums.ResponseChecksumValidation;
import software.amazon.awssdk.http.urlconnection.UrlConnectionHttpClient;
import software.amazon.awssdk.profiles.ProfileFile;
import software.amazon.awssdk.regions.Region;
import software.amazon.awssdk.services.s3.S3Client;
import software.amazon.awssdk.services.s3.S3ClientBuilder;

/**
 * Makes an S3 client from the usual {@code AWS_*} variables and files. Only {@code s3.discover}
 * lets it ask the network who or where it is.
 */
record S3Access(Map<String, String> environment, boolean discovers) {
  private static final Duration TO_CONNECT = Duration.ofSeconds(3);
  private static final Duration TO_ANSWER = Duration.ofSeconds(20);

  S3Client client() {
    Optional<String> endpoint =
        variable("AWS_ENDPOINT_URL_S3")
            .or(() -> variable("AWS_ENDPOINT_URL"))
            .or(() -> inFiles("endpoint_url"));
    S3ClientBuilder client =
        S3Client.builder()
            .httpClientBuilder(
                UrlConnectionHttpClient.builder()
                    .connectionTimeout(TO_CONNECT)
                    .socketTimeout(TO_ANSWER))
            .credentialsProvider(credentials())
            // The mode "auto" would ask the machine's metadata service.
            .defaultsMode(DefaultsMode.STANDARD)
            // Every round is tried again as a whole.
            .overrideConfiguration(calls -> calls.retryStrategy(AwsRetryStrategy.doNotRetry()))
            // Other stores than Amazon's lack its newer checksums, and each file is named by its
            // own.
            .requestChecksumCalculation(RequestChecksumCalculation.WHEN_REQUIRED)
            .responseChecksumValidation(ResponseChecksumValidation.WHEN_REQUIRED)
            .serviceConfiguration(
                s3 ->
                    s3.chunkedEncodingEnabled(false).pathStyleAccessEnabled(endpoint.isPresent()));
    endpoint.map(S3Access::webAddress).ifPresent(client::endpointOverride);
    Optional<String> region =
        variable("AWS_REGION")
            .or(() -> variable("AWS_DEFAULT_REGION"))
            .or(() -> inFiles("region"))
            .or(() -> endpoint.map(any -> Region.US_EAST_1.id()));
    if (region.isEmpty() && !discovers) {
      throw TalegraphException.invalid(
          "The bucket's region is not given. Set AWS_REGION or, for another store than Amazon's, AWS_ENDPOINT_URL.");
    }
    region.map(Region::of).ifPresent(client::region);
    return client.build();
  }

  private AwsCredentialsProvider credentials() {
    return keys(name -> variable(name.toUpperCase(Locale.ROOT)))
        .or(() -> keys(this::inFiles))
        .<AwsCredentialsProvider>map(StaticCredentialsProvider::create)
        .or(
            () ->
                discovers
                    ? Optional.of(DefaultCredentialsProvider.builder().build())
                    : Optional.empty())
        .orElseThrow(
            () ->
                TalegraphException.invalid(
                    "There are no credentials for the bucket. Set AWS_ACCESS_KEY_ID and AWS_SECRET_ACCESS_KEY, or name a file with AWS_SHARED_CREDENTIALS_FILE. To use a machine's role, set s3.discover = true in server.properties."));
  }

  private static Optional<AwsCredentials> keys(Function<String, Optional<String>> source) {
    return source
        .apply("aws_access_key_id")
        .flatMap(
            id ->
                source
                    .apply("aws_secret_access_key")
                    .map(
                        secret ->
                            source
                                .apply("aws_session_token")
                                .<AwsCredentials>map(
                                    token -> AwsSessionCredentials.create(id, secret, token))
                                .orElseGet(() -> AwsBasicCredentials.create(id, secret))));
  }

  private Optional<String> inFiles(String key) {
    return inFile("AWS_SHARED_CREDENTIALS_FILE", "credentials", ProfileFile.Type.CREDENTIALS, key)
        .or(() -> inFile("AWS_CONFIG_FILE", "config", ProfileFile.Type.CONFIGURATION, key));
  }

  private Optional<String> inFile(
      String variable, String usualName, ProfileFile.Type type, String key) {
    Optional<Path> file =
        variable(variable)
            .map(Path::of)
            .or(
                () ->
                    variable("HOME")
                        .or(() -> variable("USERPROFILE"))
                        .map(home -> Path.of(home, ".aws", usualName)))
            .filter(Files::isReadable);
    try {
      return file.flatMap(
              path ->
                  ProfileFile.builder()
                      .content(path)
                      .type(type)
                      .build()
                      .profile(variable("AWS_PROFILE").orElse("default")))
          .flatMap(profile -> profile.property(key));
    } catch (IllegalArgumentException e) {
      throw TalegraphException.invalid(
          "%s cannot be read: %s".formatted(file.orElseThrow(), e.getMessage()));
    }
  }

  private Optional<String> variable(String name) {
    return Optional.ofNullable(StringUtils.stripToNull(environment.get(name)));
  }

  private static URI webAddress(String endpoint) {
    if (!endpoint.matches("https?://[\\w.:\\[\\]/-]+")) {
      throw TalegraphException.invalid(
          "AWS_ENDPOINT_URL must be an address such as https://s3.example.org, not \"%s\"."
              .formatted(endpoint));
    }
    return URI.create(endpoint);
  }
}
