package org.talegraph.guard;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.jena.sparql.expr.RegexEngine;

/** Makes the matchers of one expression. Java's cannot be interrupted, but their text can throw. */
final class StoppableMatchers {
  private static final Pattern EMPTY = Pattern.compile("");

  private final Budget budget;
  private List<String> lastSource = List.of("", "");
  private Pattern lastPattern = EMPTY;

  StoppableMatchers(Budget budget) {
    this.budget = budget;
  }

  Matcher matcher(String regex, String flags, String text) {
    if (!regex.equals(lastSource.getFirst()) || !flags.equals(lastSource.getLast())) {
      budget.checkOperand(regex.length());
      // In XPath, \w and \d are letters and digits of every script.
      Pattern ascii = RegexEngine.makePattern("REGEX", regex, flags);
      lastPattern =
          RegexProbes.insertInto(
              Pattern.compile(ascii.pattern(), ascii.flags() | Pattern.UNICODE_CHARACTER_CLASS),
              budget);
      lastSource = List.of(regex, flags);
    }
    // With transparent bounds, every lookahead asks the text for its length.
    return lastPattern.matcher(new WatchedText(text, budget)).useTransparentBounds(true);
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
