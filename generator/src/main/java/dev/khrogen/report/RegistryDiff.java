package dev.khrogen.report;

import dev.khrogen.model.Extension;
import dev.khrogen.model.NativeApi;
import dev.khrogen.model.Registry;
import dev.khrogen.model.Status;
import dev.khrogen.model.prose.Markup;
import dev.khrogen.model.type.TypeTable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The changes from one registry to another, found by comparing models and not text. */
public final class RegistryDiff {
  private record Change(String text, boolean breaking) {}

  private final Map<String, List<Change>> changes = new TreeMap<>();

  /** Vulkan's names are global, so one that moves between versions and extensions is no change. */
  private final Map<String, Facts.Fact> globalBefore;

  private final Map<String, Facts.Fact> globalAfter;

  /** Compares two registries, each with the table of its types. */
  public RegistryDiff(Registry before, TypeTable oldTypes, Registry after, TypeTable newTypes) {
    Map<String, Facts> old = facts(before, oldTypes);
    Map<String, Facts> current = facts(after, newTypes);
    globalBefore = global(before, old);
    globalAfter = global(after, current);
    List<Facts> added =
        current.values().stream()
            .filter(facts -> !old.containsKey(facts.name()))
            .collect(Collectors.toCollection(ArrayList::new));
    for (Facts was : old.values()) {
      Optional<Facts> now =
          Optional.ofNullable(current.get(was.name()))
              .or(() -> added.stream().filter(candidate -> isRenamed(was, candidate)).findFirst());
      if (now.isEmpty()) {
        add(was.name(), "removed", true);
      } else {
        if (added.remove(now.get())) {
          add(now.get().name(), "renamed from `" + was.name() + "`", true);
        }
        compare(was, now.get());
      }
    }
    added.forEach(
        facts ->
            add(
                facts.name(),
                "added"
                    + Optional.ofNullable(facts.bySubject().get("status"))
                        .map(status -> " as " + status.text())
                        .orElse(""),
                false));
  }

  private static Map<String, Facts.Fact> global(Registry registry, Map<String, Facts> owners) {
    Map<String, Facts.Fact> all = new HashMap<>();
    if (registry.nativeApi().flatMap(NativeApi::vulkan).isPresent()) {
      owners.values().forEach(facts -> all.putAll(facts.bySubject()));
      all.keySet().removeIf(subject -> !subject.matches("(constant|function|type|member) .*"));
    }
    return all;
  }

  private static Map<String, Facts> facts(Registry registry, TypeTable types) {
    Stream<Extension> extensions = registry.versionsAndExtensions().stream();
    return new TreeMap<>(
        Stream.concat(
                registry.cores().stream().map(core -> Facts.of(core, registry, types)),
                extensions.map(e -> Facts.of(e, registry, types)))
            .collect(Collectors.toMap(Facts::name, facts -> facts, (a, b) -> a)));
  }

  /**
   * The same number, the old name as an alias, the same name under another vendor, or the same
   * constants.
   */
  private static boolean isRenamed(Facts was, Facts now) {
    return (was.bySubject().containsKey("number")
            && Objects.equals(was.bySubject().get("number"), now.bySubject().get("number")))
        || now.bySubject().containsKey("alias " + was.name())
        || withoutVendor(was.name()).equals(withoutVendor(now.name()))
        || (!was.constantValues().isEmpty() && was.constantValues().equals(now.constantValues()));
  }

  private static String withoutVendor(String name) {
    return name.replaceFirst("^([A-Z0-9]+_){1,2}", "");
  }

  private void compare(Facts was, Facts now) {
    was.bySubject()
        .forEach(
            (subject, old) -> {
              Facts.Fact current = now.bySubject().getOrDefault(subject, globalAfter.get(subject));
              if (current == null) {
                add(
                    now.name(),
                    subject + " removed" + quoted(old, "; it was "),
                    !old.reliedOn().isEmpty());
              } else if (!current.text().equals(old.text())
                  || !current.reliedOn().containsAll(old.reliedOn())) {
                boolean promoted =
                    subject.equals("status")
                        && Status.byId(current.text())
                                .orElseThrow()
                                .compareTo(Status.byId(old.text()).orElseThrow())
                            < 0;
                add(
                    now.name(),
                    (promoted ? "promoted" : subject + " changed")
                        + quoted(old, " from ")
                        + quoted(current, " to "),
                    !current.reliedOn().containsAll(old.reliedOn()));
              }
            });
    now.bySubject()
        .forEach(
            (subject, fact) -> {
              if (!was.bySubject().containsKey(subject) && !globalBefore.containsKey(subject)) {
                add(now.name(), subject + " added" + quoted(fact, ": "), false);
              }
            });
  }

  private static String quoted(Facts.Fact fact, String lead) {
    return fact.text().isEmpty()
        ? ""
        : lead + "`" + Markup.oneLine(fact.text()).replace('`', '\'') + "`";
  }

  private void add(String name, String text, boolean breaking) {
    changes.computeIfAbsent(name, key -> new ArrayList<>()).add(new Change(text, breaking));
  }

  /**
   * Returns the number of changes after which a program against the generated code may not compile
   * or work.
   */
  public long breaking() {
    return changes.values().stream().flatMap(List::stream).filter(Change::breaking).count();
  }

  /** Returns the report, with a line of totals at its end. */
  public String render(boolean markdown) {
    StringBuilder out = new StringBuilder();
    changes.forEach(
        (name, list) -> {
          out.append(markdown ? "### `" + name + "`\n\n" : name + "\n");
          list.forEach(
              change ->
                  out.append(markdown ? "- " : "  ")
                      .append(!change.breaking ? "" : markdown ? "**Breaking:** " : "BREAKING: ")
                      .append(markdown ? change.text : change.text.replace("`", ""))
                      .append('\n'));
          out.append('\n');
        });
    int total = changes.values().stream().mapToInt(List::size).sum();
    return out
        + (total == 0
            ? "No changes"
            : total + (total == 1 ? " change, " : " changes, ") + breaking() + " breaking");
  }
}
