package dev.khrogen.model.type;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The spellings of extents. */
final class ExtentSyntax {
  private static final Pattern SYNTAX =
      Pattern.compile(
          "(\\d{1,6})|COMPSIZE\\(([\\w,]{0,500})\\)|([A-Za-z_]\\w{0,150})(?:\\*([1-9]\\d{0,5}))?(?:/([1-9]\\d{0,5}))?");

  private ExtentSyntax() {}

  static Optional<Extent> parse(String len) {
    Matcher m = SYNTAX.matcher(len.replace(" ", ""));
    if (!m.matches()) {
      return Optional.empty();
    }
    if (m.group(1) != null) {
      return Optional.of(new Extent.Fixed(Integer.parseInt(m.group(1))));
    }
    return Optional.of(
        m.group(2) != null
            ? new Extent.Computed(
                Stream.of(m.group(2).split(",")).filter(name -> !name.isEmpty()).toList())
            : new Extent.Counted(m.group(3), number(m.group(4)), number(m.group(5))));
  }

  private static int number(@Nullable String digits) {
    return digits == null ? 1 : Integer.parseInt(digits);
  }
}
