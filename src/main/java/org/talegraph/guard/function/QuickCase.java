package org.talegraph.guard.function;

import java.util.Locale;
import java.util.function.UnaryOperator;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.expr.Expr;
import org.apache.jena.sparql.expr.ExprFunction1;
import org.apache.jena.sparql.expr.NodeValue;
import org.apache.jena.sparql.expr.nodevalue.NodeValueOps;
import org.talegraph.triples.TermKind;

/** Changes of case by table. The JDK takes ten times as long for a text that is not Latin. */
enum QuickCase {
  LOWER(text -> text.toLowerCase(Locale.ROOT)),
  UPPER(text -> text.toUpperCase(Locale.ROOT)),

  /**
   * Gives two characters the same one if a regular expression that ignores case takes them for
   * equal.
   */
  FOLDED(QuickCase::folded);

  /** The table ends before the scripts of Asia, which have no case. */
  private static final int CHARACTERS = 0x2500;

  @SuppressWarnings("ImmutableEnumChecker") // A function of its argument alone.
  private final UnaryOperator<String> slowly;

  /** 0 for a character whose change depends on its neighbours, or is not one character. */
  @SuppressWarnings("ImmutableEnumChecker") // Filled once.
  private final char[] table = new char[CHARACTERS];

  QuickCase(UnaryOperator<String> slowly) {
    this.slowly = slowly;
    for (char c = 0; c < table.length; c++) {
      String changed = slowly.apply(String.valueOf(c));
      table[c] = changed.length() == 1 && c != 'Σ' ? changed.charAt(0) : 0;
    }
  }

  String of(String text) {
    char[] characters = text.toCharArray();
    for (int i = 0; i < characters.length; i++) {
      characters[i] = characters[i] < table.length ? table[characters[i]] : 0;
      if (characters[i] == 0) {
        return slowly.apply(text);
      }
    }
    return new String(characters);
  }

  /** {@code LCASE} or {@code UCASE}. */
  Expr of(Expr argument) {
    return new ExprFunction1(argument, name()) {
      @Override
      public NodeValue eval(NodeValue value) {
        Node text = NodeValueOps.checkAndGetStringLiteral(name(), value);
        TermKind kind = TermKind.of(text);
        return kind.value(kind.maker().apply(of(text.getLiteralLexicalForm())));
      }

      @Override
      public Expr copy(Expr other) {
        return of(other);
      }
    };
  }

  private static String folded(String text) {
    char[] characters = text.toCharArray();
    for (int i = 0; i < characters.length; i++) {
      characters[i] = Character.toLowerCase(Character.toUpperCase(characters[i]));
    }
    return new String(characters);
  }
}
