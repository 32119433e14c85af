package org.talegraph.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.apache.commons.io.IOUtils;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebDriverException;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.support.ui.FluentWait;
import org.openqa.selenium.support.ui.Select;

/** A reader at a real browser. Each step waits for what it needs. Selectors are CSS. */
final class Browser implements AutoCloseable {
  private static final Duration PATIENCE = Duration.ofSeconds(Long.getLong("browser.patience", 60));
  private static final int DESKTOP = 1280;
  private static final int PHONE = 380;
  private static final int TAB_STOPS_AT_MOST = 150;

  private final ChromeDriver driver;

  Browser(ChromeDriver driver) {
    this.driver = driver;
    driver.manage().timeouts().scriptTimeout(PATIENCE);
    resize(DESKTOP);
  }

  void open(URI address) {
    driver.get(address.toString());
  }

  void back() {
    driver.navigate().back();
  }

  String address() {
    return driver.getCurrentUrl();
  }

  /** The first visible element that matches and shows {@code text}, once there is one. */
  WebElement see(String selector, String text) {
    return await(selector + " with \"" + text + "\"", () -> showing(selector, text));
  }

  WebElement see(String selector) {
    return see(selector, "");
  }

  /** The texts of what matches now, without waiting. */
  List<String> texts(String selector) {
    return driver.findElements(By.cssSelector(selector)).stream().map(WebElement::getText).toList();
  }

  void click(String selector, String text) {
    await(
        "a click on " + selector + " with \"" + text + "\"",
        () -> {
          WebElement target = showing(selector, text);
          if (target != null) {
            target.click();
          }
          return target;
        });
  }

  void click(String selector) {
    click(selector, "");
  }

  void type(String selector, CharSequence... keys) {
    WebElement field = see(selector);
    field.clear();
    field.sendKeys(keys);
  }

  void choose(String selector, String value) {
    await(value, () -> driver.findElement(By.cssSelector(selector + " [value='" + value + "']")));
    new Select(see(selector)).selectByValue(value);
  }

  void uploadFolder(Path folder) {
    see("input[webkitdirectory]").sendKeys(folder.toAbsolutePath().toString());
  }

  void upload(Path file) {
    see("input[type=file]").sendKeys(file.toAbsolutePath().toString());
  }

  /** Drops a file with that name and text, as a reader does from the desktop. */
  void drop(String selector, String name, String text) {
    run(
        """
        const dataTransfer = new DataTransfer();
        dataTransfer.items.add(new File([arguments[2]], arguments[1]));
        arguments[0].dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true, cancelable: true }));
        """,
        see(selector),
        name,
        text);
  }

  void press(CharSequence... keys) {
    new Actions(driver).sendKeys(keys).perform();
  }

  /** Presses Tab until the focus is on what matches. */
  void tabTo(String selector) {
    see(selector);
    for (int stop = 0; stop < TAB_STOPS_AT_MOST && !hasFocus(selector); stop++) {
      press(Keys.TAB);
    }
    assertThat(hasFocus(selector)).as("Tab reaches " + selector).isTrue();
  }

  boolean hasFocus(String selector) {
    return (Boolean) run("return document.activeElement.matches(arguments[0])", selector);
  }

  void signIn(String token) {
    click("#account-button", "Sign in");
    type("#token", token, Keys.ENTER);
    see("#account-button", "Sign out");
  }

  Object run(String script, Object... arguments) {
    return driver.executeScript(script, arguments);
  }

  /**
   * Checks the page as it stands: it fits a phone, and axe-core finds nothing serious in the dark
   * or the light.
   */
  void audit() {
    await("the end of loading", () -> texts("[aria-busy]").isEmpty());

    for (String scheme : List.of("dark", "light")) {
      driver.executeCdpCommand(
          "Emulation.setEmulatedMedia",
          Map.of("features", List.of(Map.of("name", "prefers-color-scheme", "value", scheme))));
      // A colour on its way to another has the contrast of neither.
      await("the end of transitions", () -> run("return document.getAnimations().length === 0"));
      assertThat(seriousFindings()).as("serious findings of axe-core in the " + scheme).isEmpty();
    }
    resize(PHONE);
    long width = (Long) run("return document.documentElement.scrollWidth");
    resize(DESKTOP);
    assertThat(width).as("the page's width on a phone").isLessThanOrEqualTo(PHONE);
  }

  private List<?> seriousFindings() {
    Object violations =
        driver.executeAsyncScript(
            axe()
                + """
                ;axe.run({ resultTypes: ["violations"] }).then(({ violations }) => arguments[0](
                  violations
                    .filter(({ impact }) => impact === "serious" || impact === "critical")
                    .flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`))));
                """);
    return (List<?>) violations;
  }

  /** The errors since the last call. */
  List<String> consoleErrors() {
    return driver.manage().logs().get("browser").getAll().stream()
        .map(LogEntry::getMessage)
        .toList();
  }

  /** Chromium logs every failed request. A test of an error state claims the one it has caused. */
  void expectFailedRequest(int status) {
    assertThat(consoleErrors()).singleElement().asString().contains("status of " + status);
  }

  void reset() {
    run("try { sessionStorage.clear() } catch (noPageWasOpened) {}");
    driver.executeCdpCommand("Network.clearBrowserCookies", Map.of());
    driver.get("about:blank");
    consoleErrors();
  }

  @Override
  public void close() {
    driver.quit();
  }

  private WebElement showing(String selector, String text) {
    return (WebElement)
        run(
            """
            return [...document.querySelectorAll(arguments[0])].find(
              (each) => each.checkVisibility() && each.textContent.replace(/\\s+/g, " ").includes(arguments[1]));
            """,
            selector,
            text);
  }

  private <T> T await(String what, Supplier<T> condition) {
    return new FluentWait<>(driver)
        .withTimeout(PATIENCE)
        .pollingEvery(Duration.ofMillis(50))
        .ignoring(WebDriverException.class)
        .withMessage(() -> "%s at %s, which shows:%n%s".formatted(what, address(), texts("main")))
        .until(unused -> condition.get());
  }

  private void resize(int width) {
    driver.executeCdpCommand(
        "Emulation.setDeviceMetricsOverride",
        Map.of("width", width, "height", 900, "deviceScaleFactor", 1, "mobile", false));
  }

  private static String axe() {
    try {
      return IOUtils.resourceToString("/axe.min.js", UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
