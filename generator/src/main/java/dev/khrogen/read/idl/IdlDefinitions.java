package dev.khrogen.read.idl;

import dev.khrogen.diagnostic.Diagnostics;
import dev.khrogen.diagnostic.Location;
import dev.khrogen.input.Limits;
import dev.khrogen.model.type.Members;
import dev.khrogen.model.type.TypeDefinition;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The definitions of one piece of IDL, with partial definitions merged into their whole. */
public final class IdlDefinitions {
  private record Inclusion(String target, String source, Location location) {}

  private final Diagnostics diagnostics;
  private final Map<String, TypeDefinition> byName = new LinkedHashMap<>();
  private final Map<String, Location> wholes = new HashMap<>();
  private final Set<String> mixins = new HashSet<>();
  private final List<Inclusion> inclusions = new ArrayList<>();
  private final Map<String, Set<String>> sourcesByTarget = new HashMap<>();

  IdlDefinitions(Diagnostics diagnostics) {
    this.diagnostics = diagnostics;
  }

  void add(TypeDefinition definition, boolean partial) {
    String name = definition.name();
    Location whole = partial ? null : wholes.putIfAbsent(name, definition.location());
    TypeDefinition earlier = byName.get(name);
    Optional<TypeDefinition> merged =
        earlier == null ? Optional.of(definition) : earlier.plus(definition);
    if (earlier != null && (whole != null || merged.isEmpty())) {
      diagnostics.error(
          definition.location(), name + " is already defined at " + earlier.location());
    } else {
      merged.ifPresent(result -> byName.put(name, result));
    }
  }

  void markMixin(String name) {
    mixins.add(name);
  }

  void include(String target, String source, Location location) {
    inclusions.add(new Inclusion(target, source, location));
    sourcesByTarget.computeIfAbsent(target, key -> new LinkedHashSet<>()).add(source);
  }

  /** Returns the definitions as they are written, mixins as interfaces of their own. */
  public List<TypeDefinition> asWritten() {
    return List.copyOf(byName.values());
  }

  /**
   * Returns the definitions with each mixin's members moved into the interfaces that include it.
   */
  public List<TypeDefinition> withMixinsApplied() {
    Map<String, TypeDefinition> result = new LinkedHashMap<>(byName);
    for (Inclusion inclusion : inclusions) {
      Members added = Members.NONE;
      for (String source : includedBy(inclusion)) {
        if (byName.get(source) instanceof TypeDefinition.Interface mixin) {
          added = added.plus(mixin.members());
        } else {
          diagnostics.error(inclusion.location(), source + " is no mixin or interface of this IDL");
        }
      }
      TypeDefinition addition =
          new TypeDefinition.Interface(inclusion.target(), added, inclusion.location());
      result
          .getOrDefault(inclusion.target(), addition)
          .plus(addition)
          .ifPresentOrElse(
              merged -> result.put(inclusion.target(), merged),
              () ->
                  diagnostics.error(inclusion.location(), inclusion.target() + " is no interface"));
    }
    result.keySet().removeAll(mixins);
    return List.copyOf(result.values());
  }

  /** The old {@code implements} statement is transitive. */
  private List<String> includedBy(Inclusion inclusion) {
    List<String> found = new ArrayList<>(List.of(inclusion.source()));
    for (int i = 0; i < found.size(); i++) {
      for (String source : sourcesByTarget.getOrDefault(found.get(i), Set.of())) {
        if (!found.contains(source)) {
          found.add(source);
        }
        if (found.size() > Limits.TYPE_DEPTH) {
          diagnostics.error(
              inclusion.location(),
              "inclusions are nested deeper than the limit of " + Limits.TYPE_DEPTH);
          return List.of();
        }
      }
    }
    return found;
  }
}
