package org.talegraph.guard.function;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class RegexProbesTest {
  @Property(seed = "7", tries = 1500)
  void probedPatternMatchesWhatThePlainOneDoes(@ForAll("patterns") String regex) {
    assertThat(matches(RegexProbes.probed(regex))).isEqualTo(matches(regex));
  }

  @Provide
  Arbitrary<String> patterns() {
    return Arbitraries.of(
            "a",
            "b",
            ".",
            "|",
            "(",
            ")",
            "(a|b)",
            "(?:",
            "(?i)",
            "(?=",
            "(?<=a",
            "?",
            "*",
            "+",
            "{1,2}",
            "[a|)]",
            "[]*]",
            "[^]a]",
            "[a[?]]",
            "]",
            "\\)",
            "\\Q|)\\E",
            "\\p{Lu}",
            "\\x{61}",
            "^",
            "$")
        .list()
        .ofMaxSize(7)
        .map(tokens -> String.join("", tokens))
        .filter(RegexProbesTest::compiles);
  }

  private static List<String> matches(String regex) {
    return Pattern.compile(regex)
        .matcher("aab|)A]b*(?=)ba")
        .results()
        .map(MatchResult::group)
        .toList();
  }

  private static boolean compiles(String regex) {
    try {
      return Pattern.compile(regex).pattern().equals(regex);
    } catch (PatternSyntaxException e) {
      return false;
    }
  }
}
