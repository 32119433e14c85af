package org.talegraph.harvest;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.talegraph.config.Settings;
import org.talegraph.finding.TalegraphException;
import org.talegraph.http.Access;
import org.talegraph.http.Exchange;
import org.talegraph.http.Parameters;
import org.talegraph.http.Routes;
import org.talegraph.store.OpenRelease;
import org.talegraph.store.Store;

/** {@code /oai}: OAI-PMH 2.0. */
public final class OaiRoutes {
  static final String PATH = "/oai";

  private static final String NAMESPACE = "http://www.openarchives.org/OAI/2.0/";
  private static final int LARGEST_FORM = 16 << 10;

  record Options(int pageSize, Optional<String> isebelRepository) {}

  private final Store store;
  private final Histories histories;
  private final Options options;

  public OaiRoutes(Store store, Histories histories, Settings settings) {
    this.store = store;
    this.histories = histories;
    if (settings.count("oai.page") < 1) {
      throw settings.unreadable("oai.page", "at least 1");
    }
    String repository = settings.text("isebel.repository");
    if (!repository.matches("([a-z]{2}\\.[\\w-]+)?")) {
      throw settings.unreadable("isebel.repository", "a country and a name, such as ee.era");
    }
    this.options =
        new Options(
            settings.count("oai.page"), Optional.of(repository).filter(StringUtils::isNotEmpty));
  }

  public void addTo(Routes routes) {
    routes.get(PATH, this::answer);
    routes.post(PATH, Access.ANYONE, this::answer);
  }

  private void answer(Exchange exchange) throws IOException {
    // Between switches and before the lease, so that whatever this answer lacks is stamped no
    // earlier.
    Instant now = store.timeBetweenSwitches().truncatedTo(ChronoUnit.SECONDS);
    XmlOut xml = new XmlOut();
    Map<String, String> repeated = Map.of();
    Runnable body;
    try {
      OaiRequest request = OaiRequest.parse(parameters(exchange));
      Period period = Period.parse(request.argument("from"), request.argument("until"));
      repeated = request.arguments();
      Runnable content = contentFor(request, period, exchange, xml);
      body = () -> xml.element(request.verb().word, content);
    } catch (OaiError error) {
      body = () -> xml.text("error", String.valueOf(error.getMessage()), "code", error.code);
    }
    writeEnvelope(xml, now, exchange.url(PATH), repeated, body);
    exchange.send(200, "text/xml; charset=utf-8", xml.finish());
  }

  private static Map<String, List<String>> parameters(Exchange exchange) throws IOException {
    HttpServletRequest request = exchange.request();
    String form =
        request.getMethod().equals("POST") ? new String(exchange.body(LARGEST_FORM), UTF_8) : "";
    try {
      return Parameters.parse(Objects.toString(request.getQueryString(), "") + "&" + form);
    } catch (TalegraphException unreadable) {
      throw OaiError.badArgument(unreadable.getMessage());
    }
  }

  private Runnable contentFor(OaiRequest request, Period period, Exchange exchange, XmlOut xml) {
    Optional<Cursor> resumed = request.argument(OaiRequest.TOKEN).map(Cursor::parse);
    OpenRelease release =
        resumed.map(cursor -> releaseOf(cursor, exchange)).orElseGet(exchange::release);
    History history = histories.of(release.id());
    if (resumed.isPresent()
        && (resumed.get().turn() != history.turn()
            || request.verb() == OaiRequest.Verb.LIST_SETS)) {
      throw Cursor.unknown();
    }
    Repository repository = new Repository(exchange, release, history, options, xml);
    String prefix = request.argument(OaiRequest.PREFIX).orElse("");
    Cursor cursor =
        resumed.orElseGet(
            () ->
                new Cursor(
                    release.id(),
                    history.turn(),
                    prefix,
                    period,
                    request.argument("set").orElse(""),
                    0));
    return switch (request.verb()) {
      case IDENTIFY -> repository.identify();
      case LIST_METADATA_FORMATS -> repository.formats(request.argument(OaiRequest.IDENTIFIER));
      case LIST_SETS -> repository.sets();
      case GET_RECORD ->
          repository.record(request.argument(OaiRequest.IDENTIFIER).orElseThrow(), prefix);
      case LIST_IDENTIFIERS -> repository.list(cursor, false);
      case LIST_RECORDS -> repository.list(cursor, true);
    };
  }

  /** A token expires with its release, also for a curator. */
  private OpenRelease releaseOf(Cursor cursor, Exchange exchange) {
    if (store.catalog().findPublished(cursor.release()).isEmpty()) {
      throw Cursor.unknown();
    }
    return exchange.release(cursor.release());
  }

  private static void writeEnvelope(
      XmlOut xml, Instant now, String url, Map<String, String> arguments, Runnable body) {
    String[] attributes =
        arguments.entrySet().stream()
            .flatMap(argument -> Stream.of(argument.getKey(), argument.getValue()))
            .toArray(String[]::new);
    xml.element(
        "OAI-PMH",
        () -> {
          xml.text("responseDate", now.toString());
          xml.text("request", url, attributes);
          body.run();
        },
        "xmlns",
        NAMESPACE,
        "xmlns:xsi",
        XmlOut.XSI,
        "xsi:schemaLocation",
        NAMESPACE + " " + NAMESPACE + "OAI-PMH.xsd");
  }
}
