package org.talegraph.guard.function;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.jena.sparql.expr.RegexEngine;
import org.talegraph.guard.limit.Budget;

/** Makes the matchers of one expression. Java's cannot be interrupted, but their text can throw. */
final class StoppableMatchers {
  private record Compiled(
      String regex, String flags, Pattern pattern, Optional<RegexOpenings> openings) {}

  private final Budget budget;

  /** Threads may share the expression, so its parts are replaced together. */
  private volatile Compiled last = new Compiled("", "", Pattern.compile(""), Optional.empty());

  StoppableMatchers(Budget budget) {
    this.budget = budget;
  }

  Matcher matcher(String regex, String flags, String text) {
    return matcher(compiled(regex, flags), text);
  }

  boolean occurs(String regex, String flags, String text) {
    Compiled compiled = compiled(regex, flags);
    Matcher matcher = matcher(compiled, text);
    return compiled
        .openings
        .map(openings -> openings.occursIn(text, matcher))
        .orElseGet(matcher::find);
  }

  private Compiled compiled(String regex, String flags) {
    Compiled known = last;
    if (!regex.equals(known.regex) || !flags.equals(known.flags)) {
      budget.checkOperand(regex.length());
      // In XPath, \w and \d are letters and digits of every script.
      Pattern ascii = RegexEngine.makePattern("REGEX", regex, flags);
      Pattern pattern =
          Pattern.compile(ascii.pattern(), ascii.flags() | Pattern.UNICODE_CHARACTER_CLASS);
      known =
          new Compiled(
              regex, flags, RegexProbes.insertInto(pattern, budget), RegexOpenings.of(pattern));
      last = known;
    }
    return known;
  }

  private Matcher matcher(Compiled known, String text) {
    // With transparent bounds, every lookahead asks the text for its length.
    return known.pattern.matcher(new WatchedText(text, budget)).useTransparentBounds(true);
  }

  private record WatchedText(String text, Budget budget) implements CharSequence {
    @Override
    public char charAt(int index) {
      budget.check();
      return text.charAt(index);
    }

    @Override
    public int length() {
      budget.check();
      return text.length();
    }

    @Override
    public CharSequence subSequence(int start, int end) {
      return text.subSequence(start, end);
    }

    @Override
    public String toString() {
      return text;
    }
  }
}
