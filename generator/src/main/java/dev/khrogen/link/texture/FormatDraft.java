package dev.khrogen.link.texture;

import static java.util.Objects.requireNonNull;

import dev.khrogen.diagnostic.Diagnostics;
import dev.khrogen.diagnostic.Location;
import dev.khrogen.model.texture.Footprint;
import dev.khrogen.model.texture.Formula;
import dev.khrogen.model.texture.TextureFormat;
import dev.khrogen.model.texture.TextureRule;
import dev.khrogen.model.type.Token;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Collects what the text says of one format, and reports where two statements disagree. */
final class FormatDraft {
  private final Token token;
  private final Location declared;
  private final Diagnostics diagnostics;
  private final Map<TextureRule.Kind, Stated> rules = new EnumMap<>(TextureRule.Kind.class);

  /** The bans that the text lifts by naming a call or a target. */
  private final Set<TextureRule.Kind> lifted = EnumSet.noneOf(TextureRule.Kind.class);

  private boolean callsListed;
  private @Nullable Formula size;
  private Location sizeLocation = Location.NONE;

  private record Stated(
      DimensionGrammar.Demand demand, Optional<TextureRule.Code> error, Location location) {}

  FormatDraft(Token token, Location declared, Diagnostics diagnostics) {
    this.token = token;
    this.declared = declared;
    this.diagnostics = diagnostics;
  }

  void size(Formula formula, Location location) {
    if (size == null) {
      size = formula;
      sizeLocation = location;
    } else if (!Footprint.agree(size, formula)) {
      disagree(
          "the size '" + formula.spelling() + "'",
          location,
          "'" + size.spelling() + "'",
          sizeLocation);
    }
  }

  void allow(Set<TextureRule.Kind> bans) {
    callsListed = true;
    lifted.addAll(bans);
  }

  void demand(DimensionGrammar.Demand demand, Optional<TextureRule.Code> error, Location location) {
    rules.merge(
        demand.kind(),
        new Stated(demand, error, location),
        (first, again) -> {
          DimensionGrammar.Demand old = first.demand;
          if (clash(old.x(), demand.x())
              || clash(old.y(), demand.y())
              || !old.except().equals(demand.except())
              || (first.error.isPresent() && error.isPresent() && !first.error.equals(error))) {
            disagree("this " + demand.kind().id() + " rule", location, "the one", first.location);
            return first;
          }
          return new Stated(
              new DimensionGrammar.Demand(
                  old.kind(),
                  Math.max(old.x(), demand.x()),
                  Math.max(old.y(), demand.y()),
                  old.except()),
              first.error.or(() -> error),
              first.location);
        });
  }

  private static boolean clash(int a, int b) {
    return a != 0 && b != 0 && a != b;
  }

  private void disagree(String what, Location here, String other, Location there) {
    diagnostics.warning(
        here,
        "for "
            + token.name()
            + ", "
            + what
            + " disagrees with "
            + other
            + " at "
            + there
            + ", which is used");
  }

  Optional<TextureFormat> finish() {
    if (size == null) {
      diagnostics.warning(
          declared,
          "no size formula is given for " + token.name() + ", so it gets no validation table");
      return Optional.empty();
    }
    reconcileLevelRules();
    Map<TextureRule.Kind, TextureRule> result = new EnumMap<>(TextureRule.Kind.class);
    // The text gives no code for a call that it does not list; OpenGL ES 3.0 uses this one.
    for (TextureRule.Kind ban :
        List.of(TextureRule.Kind.NO_SUB_IMAGE, TextureRule.Kind.NO_ARRAY, TextureRule.Kind.NO_3D)) {
      if (!lifted.contains(ban) && (callsListed || ban != TextureRule.Kind.NO_SUB_IMAGE)) {
        result.put(ban, TextureRule.of(ban, TextureRule.Code.INVALID_OPERATION));
      }
    }
    result.put(
        TextureRule.Kind.BYTE_LENGTH,
        TextureRule.of(TextureRule.Kind.BYTE_LENGTH, TextureRule.Code.INVALID_VALUE));
    rules.forEach((kind, stated) -> result.put(kind, rule(stated)));
    return Footprint.of(size)
        .map(
            unit ->
                new TextureFormat(
                    token, requireNonNull(size), unit, List.copyOf(result.values()), sizeLocation));
  }

  /**
   * The shifted wording includes the rule for level 0, and contradicts the rule for other levels.
   */
  private void reconcileLevelRules() {
    Stated shifted = rules.get(TextureRule.Kind.SHIFTED_MULTIPLE);
    if (shifted == null) {
      return;
    }
    Stated base = rules.remove(TextureRule.Kind.BASE_MULTIPLE);
    if (base != null) {
      demand(
          new DimensionGrammar.Demand(
              TextureRule.Kind.SHIFTED_MULTIPLE, base.demand.x(), base.demand.y(), List.of()),
          base.error,
          base.location);
    }
    Stated above = rules.remove(TextureRule.Kind.MIP_MULTIPLE);
    if (above != null) {
      disagree("this rule for levels above 0", above.location, "the shifted one", shifted.location);
    }
  }

  private TextureRule rule(Stated stated) {
    DimensionGrammar.Demand demand = stated.demand;
    TextureRule.Code usual =
        demand.kind() == TextureRule.Kind.BYTE_LENGTH
            ? TextureRule.Code.INVALID_VALUE
            : TextureRule.Code.INVALID_OPERATION;
    if (stated.error.isEmpty() && demand.kind() != TextureRule.Kind.BYTE_LENGTH) {
      diagnostics.warning(
          stated.location, "this restriction names no error code; " + usual + " is assumed");
    }
    return new TextureRule(
        demand.kind(),
        demand.x(),
        demand.y(),
        demand.except(),
        Optional.empty(),
        stated.error.orElse(usual));
  }
}
