package org.talegraph.table;

import java.text.Normalizer;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Undoes what editors, spreadsheets and data frames do to text on its way into a file. */
public final class CellText {
  /** Case matters: "Nan" can be a name. */
  private static final Set<String> MISSING =
      Set.of(
          "<NA>", "NA", "N/A", "n/a", "#N/A", "nan", "NaN", "NaT", "None", "null", "NULL", "\\N");

  /** What spreadsheets in other languages show for #N/A. */
  private static final Pattern NOT_AVAILABLE =
      Pattern.compile(
          "#(?:[NНI][/.][ADBTVДĐ]\\.?|N[VB]|SAKNAS!|PUUTTUU!|HIÁNYZIK|YOK|NENÍ_K_DISPOZICI|Δ/Υ)");

  /** Their other errors end in a mark in every language, and LibreOffice numbers some. */
  private static final Pattern FORMULA_ERROR =
      Pattern.compile(
          "#[¡¿]?\\p{Lu}[\\p{Lu}/_.0]{1,20}[!?]|#{4,}|(?:Err|Fehler|Ошибка|Fout|Virhe|Viga|Fel|Fejl|Feil)"
              + " ?: ?5[0-9]{2}");

  private static final int SHORT = 24;
  private static final Pattern WHOLE_NUMBER = Pattern.compile("(-?\\d+)[.,]0{1,2}");
  private static final Pattern TEXT_FORMULA = Pattern.compile("=\"([^\"]*)\"");
  private static final Pattern EXCEL_ESCAPE = Pattern.compile("_x(00[01][0-9A-Fa-f]|005[Ff])_");

  private CellText() {}

  /** NFC, with plain spaces and line ends, without invisible characters, and stripped. */
  public static String tidy(String raw) {
    return isPlain(raw)
        ? raw.strip()
        : Normalizer.normalize(plain(raw), Normalizer.Form.NFC).strip();
  }

  public static String clean(String raw) {
    String text = tidy(raw.contains("_x00") ? unescape(raw) : raw);
    if (text.isEmpty() || text.length() > SHORT) {
      return text;
    }
    if (text.charAt(0) == '=') {
      text = innerOrAll(TEXT_FORMULA, text).strip();
    }
    if (text.endsWith("0")) {
      text = innerOrAll(WHOLE_NUMBER, text);
    }
    boolean missing =
        MISSING.contains(text) || (text.startsWith("#") && NOT_AVAILABLE.matcher(text).matches());
    return missing ? "" : text;
  }

  static boolean isFormulaError(String cell) {
    return (cell.startsWith("#") || (cell.length() <= SHORT && cell.contains(":")))
        && FORMULA_ERROR.matcher(cell).matches();
  }

  private static String innerOrAll(Pattern pattern, String text) {
    Matcher matcher = pattern.matcher(text);
    return matcher.matches() ? matcher.group(1) : text;
  }

  /** Excel's escapes outlive the workbook: tools copy them into CSV as they stand. */
  private static String unescape(String text) {
    return EXCEL_ESCAPE
        .matcher(text)
        .replaceAll(escape -> Character.toString(Integer.parseInt(escape.group(1), 16)));
  }

  /** Nearly every cell is printable Latin or Cyrillic, which needs no work. */
  private static boolean isPlain(String text) {
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (!((c >= ' ' && c <= '~') || (c >= 'À' && c <= 'ž') || (c >= 'Ё' && c <= 'џ'))) {
        return false;
      }
    }
    return true;
  }

  private static String plain(String text) {
    StringBuilder plain = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      switch (c) {
        case '\r' -> {
          if (i + 1 == text.length()
              || (text.charAt(i + 1) != '\n' && text.charAt(i + 1) != '\r')) {
            plain.append('\n');
          }
        }
        case '\n', '\u000B', '\f', '\u0085', '\u2028', '\u2029' -> plain.append('\n');
        case '\t' -> plain.append(c);
        case '\u00A0', '\u2007', '\u202F' -> plain.append(' ');
        case '\u00AD', '\u200B', '\u200E', '\u200F', '\u2060', '\uFEFF', '\uFFFE', '\uFFFF' -> {}
        default -> {
          if (!Character.isISOControl(c)) {
            plain.append(c);
          }
        }
      }
    }
    return plain.toString();
  }
}
