package formalgrader.notation;

import java.text.Normalizer;

/** Undoes what word processors and input methods do to notation. Symbols pass through it too. */
public final class Typography {
  private Typography() {}

  public static String plain(String text) {
    if (isPlain(text)) {
      return text;
    }
    StringBuilder plain = new StringBuilder(text.length());
    Normalizer.normalize(text, Normalizer.Form.NFC)
        .codePoints()
        .forEach(c -> plain.append(replacement(c)));
    return plain.toString();
  }

  private static boolean isPlain(String text) {
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c > 126 ? c != 'ε' && c != '→' : c < ' ' && c != '\t' && c != '\n') {
        return false;
      }
    }
    return true;
  }

  private static String replacement(int c) {
    return switch (c) {
      case '‘', '’', '‚', '‛', '′', 'ʹ', 'ʼ', '´', 'ˊ', '‵' -> "'";
      case '″', 'ʺ' -> "''";
      case '‴' -> "'''";
      case '“', '”', '„', '‟' -> "\"";
      case '‐', '‑', '‒', '–', '—', '―', '−' -> "-";
      case '∣', '│', '┃', '║', '¦' -> "|";
      case '∗', '⋆' -> "*";
      case '、' -> ",";
      case '。' -> ".";
      case '【' -> "[";
      case '】' -> "]";
      case '⟨', '〈' -> "<";
      case '⟩', '〉' -> ">";
      case 'ϵ', 'ɛ' -> "ε";
      case '⟶', '➔', '➝', '➞', '⭢', '↦', 0xF0E0, 0xF0AE, 0x1F86A -> "→";
      case '⟹' -> "⇒";
      case '⌀' -> "∅";
      case '≔' -> ":=";
      case '⩴' -> "::=";
      case '\t', '\n' -> Character.toString(c);
      default -> other(c);
    };
  }

  private static String other(int c) {
    if (Character.getType(c) == Character.FORMAT || (c >= 0xFE00 && c <= 0xFE0F)) {
      return "";
    }
    if (Character.isSpaceChar(c) || Character.isISOControl(c)) {
      return " ";
    }
    boolean circled = (c >= '①' && c <= '⑳') || (c >= '㉑' && c <= '㉟');
    boolean variant =
        (c >= 0xFF01 && c <= 0xFF5E)
            || (c >= '₀' && c <= '₉')
            || c == 'ₖ'
            || (c >= 0x1D400 && c <= 0x1D7FF)
            || (c >= 0xFB00 && c <= 0xFB06);
    if (!circled && !variant) {
      return Character.toString(c);
    }
    String simple = Normalizer.normalize(Character.toString(c), Normalizer.Form.NFKC);
    return circled ? "(" + simple + ")" : simple;
  }
}
