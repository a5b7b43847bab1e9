package dev.khrogen.link.texture;

import dev.khrogen.diagnostic.Diagnostics;
import dev.khrogen.diagnostic.Location;
import dev.khrogen.model.Core;
import dev.khrogen.model.Erratum;
import dev.khrogen.model.Extension;
import dev.khrogen.model.FormatTable;
import dev.khrogen.model.Registry;
import dev.khrogen.model.Version;
import dev.khrogen.model.behavior.TokenUse;
import dev.khrogen.model.texture.Engine;
import dev.khrogen.model.texture.FormatFact;
import dev.khrogen.model.texture.FormatFact.Call;
import dev.khrogen.model.texture.FormatFact.Use;
import dev.khrogen.model.texture.PixelFormat;
import dev.khrogen.model.texture.TextureFormat;
import dev.khrogen.model.type.Token;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Gathers the facts about uncompressed formats: first those of the extensions' text, then the
 * errata.
 */
public final class FormatTableBuilder {
  private static final Set<Engine> ALL = Collections.unmodifiableSet(EnumSet.allOf(Engine.class));

  private final Version version;
  private final Diagnostics diagnostics;
  private final Map<String, Long> values = new HashMap<>();
  private final Map<Integer, String> names = new TreeMap<>();
  private final Set<PixelFormat> textures = new LinkedHashSet<>();
  private final List<FormatTable.Rule> rules = new ArrayList<>();
  private final List<FormatTable.Implied> implied = new ArrayList<>();

  private FormatTableBuilder(Version version, Diagnostics diagnostics) {
    this.version = version;
    this.diagnostics = diagnostics;
  }

  /**
   * Returns the table of a version.
   *
   * @param known every extension that was read, for the values of its constants
   */
  public static FormatTable build(
      Registry registry, List<Extension> known, Version version, Diagnostics diagnostics) {
    FormatTableBuilder table = new FormatTableBuilder(version, diagnostics);
    Stream.concat(
            registry.cores().stream().map(Core::constants),
            known.stream().map(one -> one.members().constants()))
        .flatMap(List::stream)
        .flatMap(constant -> constant.token().stream())
        .forEach(token -> table.values.putIfAbsent(token.name(), token.value()));
    List<Erratum> errata =
        registry.errata().stream()
            .sorted(Comparator.comparing(one -> !one.browsers().isEmpty()))
            .toList();
    errata.forEach(table::declare);
    table.addText(registry.extensions());
    errata.stream()
        .filter(one -> one.version().orElse(version).equals(version))
        .forEach(table::apply);
    return new FormatTable(
        version, List.copyOf(table.rules), List.copyOf(table.implied), table.names);
  }

  /** An internal format alone stands for all its combinations, so those must be known first. */
  private void declare(Erratum erratum) {
    for (FormatFact fact : erratum.formatFacts()) {
      if (fact instanceof FormatFact.Allows allows) {
        allows.subject().formats().stream()
            .flatMap(named -> resolve(named, Optional.empty()).stream())
            .filter(format -> format.type() != 0)
            .forEach(textures::add);
      }
    }
  }

  /**
   * What an extension adds to renderbufferStorage can be rendered to, in WebGL 2 also as a texture.
   */
  private void addText(List<Extension> extensions) {
    Set<Token> compressed =
        extensions.stream()
            .flatMap(one -> one.behavior().formats().stream())
            .map(TextureFormat::token)
            .collect(Collectors.toSet());
    for (Extension extension :
        extensions.stream().filter(one -> one.dependencies().availableIn(version)).toList()) {
      for (TokenUse use : extension.behavior().tokenUses()) {
        Optional<Call> call =
            Call.of(use.function()).filter(any -> use.parameter().equals("internalformat"));
        List<Token> tokens =
            call.isEmpty()
                ? List.of()
                : use.tokens().stream().filter(token -> !compressed.contains(token)).toList();
        tokens.forEach(token -> addText(call.orElseThrow(), token, List.of(extension.name())));
      }
    }
  }

  private void addText(Call call, Token token, List<String> needs) {
    PixelFormat format = new PixelFormat((int) token.value(), 0, 0);
    boolean second = version.major() > 1;
    if (call == Call.TEXTURE || (call == Call.STORAGE && !second)) {
      return;
    }
    names.putIfAbsent(format.internal(), token.name());
    allow(new FormatTable.Grant(call, Use.UPLOAD, ALL, needs, true), format);
    if (call == Call.RENDERBUFFER) {
      allow(new FormatTable.Grant(call, Use.RENDER, ALL, needs, true), format);
    }
    if (call == Call.RENDERBUFFER && second) {
      allow(new FormatTable.Grant(Call.TEXTURE, Use.RENDER, ALL, needs, true), format);
    }
  }

  private void apply(Erratum erratum) {
    Set<Engine> browsers = erratum.browsers().isEmpty() ? ALL : EnumSet.copyOf(erratum.browsers());
    for (FormatFact fact : erratum.formatFacts()) {
      if (fact instanceof FormatFact.Enables enables) {
        implied.add(new FormatTable.Implied(browsers, enables.by(), enables.extension()));
      } else if (fact instanceof FormatFact.Allows allows) {
        List<String> needs =
            Stream.concat(erratum.extensions().stream(), allows.needs().stream())
                .distinct()
                .toList();
        for (PixelFormat format : formats(allows.subject(), erratum)) {
          for (Call call : allows.subject().calls()) {
            allows
                .subject()
                .uses()
                .forEach(
                    use ->
                        allow(
                            new FormatTable.Grant(call, use, browsers, needs, allows.promised()),
                            format));
          }
        }
      } else if (fact instanceof FormatFact.Denies denies) {
        deny(denies.subject(), formats(denies.subject(), erratum), browsers);
      }
    }
  }

  private void allow(FormatTable.Grant grant, PixelFormat format) {
    Stream<PixelFormat> formats = Stream.of(new PixelFormat(format.internal(), 0, 0));
    if (grant.call() == Call.TEXTURE) {
      formats =
          format.type() != 0
              ? Stream.of(format)
              : textures.stream()
                  .filter(one -> grant.use() != Use.UPLOAD && one.internal() == format.internal());
    }
    boolean applies =
        switch (grant.use()) {
          case UPLOAD -> true;
          case RENDER, BLEND -> grant.call() != Call.STORAGE;
          case FILTER, MIPMAP -> grant.call() == Call.TEXTURE;
        };
    formats.filter(any -> applies).forEach(one -> rules.add(new FormatTable.Rule(grant, one)));
  }

  private void deny(FormatFact.Subject subject, List<PixelFormat> formats, Set<Engine> browsers) {
    rules.replaceAll(
        rule -> {
          FormatTable.Grant grant = rule.grant();
          if (!subject.calls().contains(grant.call())
              || !subject.uses().contains(grant.use())
              || !(formats.contains(rule.format())
                  || formats.contains(new PixelFormat(rule.format().internal(), 0, 0)))) {
            return rule;
          }
          Set<Engine> left = EnumSet.copyOf(grant.browsers());
          left.removeAll(browsers);
          return new FormatTable.Rule(
              new FormatTable.Grant(
                  grant.call(), grant.use(), left, grant.needs(), grant.promised()),
              rule.format());
        });
    rules.removeIf(rule -> rule.grant().browsers().isEmpty());
  }

  /** The bundled errata meet registries that lack some of their names. */
  private List<PixelFormat> formats(FormatFact.Subject subject, Erratum erratum) {
    return subject.formats().stream()
        .flatMap(
            named ->
                resolve(named, Optional.of(subject.location()).filter(any -> !erratum.bundled()))
                    .stream())
        .toList();
  }

  private Optional<PixelFormat> resolve(FormatFact.Named named, Optional<Location> complain) {
    int[] numbers = new int[3];
    for (int i = 0; i < named.names().size(); i++) {
      List<String> parts = List.of(named.names().get(i).split("=", -1));
      Long value = parts.size() > 1 ? Long.decode(parts.get(1)) : values.get(parts.get(0));
      if (value == null) {
        complain.ifPresent(
            where ->
                diagnostics.error(
                    where,
                    "no registry has the constant "
                        + parts.get(0)
                        + "; give its value, as in "
                        + parts.get(0)
                        + "=0x1234"));
        return Optional.empty();
      }
      numbers[i] = value.intValue();
      names.putIfAbsent(numbers[i], parts.get(0));
    }
    return Optional.of(new PixelFormat(numbers[0], numbers[1], numbers[2]));
  }
}
