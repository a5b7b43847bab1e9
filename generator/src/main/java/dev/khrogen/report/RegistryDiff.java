package dev.khrogen.report;

import dev.khrogen.model.Status;
import dev.khrogen.model.prose.Markup;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** The changes from one registry to another, found by comparing models and not text. */
public final class RegistryDiff {
  private record Change(String text, boolean breaking) {}

  private final Map<String, List<Change>> changes = new TreeMap<>();

  /** The facts that may move between versions and extensions, by their subject. */
  private final Map<String, Facts.Fact> globalBefore;

  private final Map<String, Facts.Fact> globalAfter;

  /** Compares the versions and extensions of two registries. */
  public RegistryDiff(List<Facts> before, List<Facts> after) {
    Map<String, Facts> old = byName(before);
    Map<String, Facts> current = byName(after);
    globalBefore = global(before);
    globalAfter = global(after);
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

  private static Map<String, Facts.Fact> global(List<Facts> owners) {
    Map<String, Facts.Fact> all = new HashMap<>();
    owners.forEach(facts -> all.putAll(facts.bySubject()));
    all.values().removeIf(fact -> !fact.global());
    return all;
  }

  private static Map<String, Facts> byName(List<Facts> owners) {
    return owners.stream()
        .collect(Collectors.toMap(Facts::name, facts -> facts, (a, b) -> a, TreeMap::new));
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
              } else if (current.text().equals(old.text())) {
                if (!old.isKeptBy(current)) {
                  add(
                      now.name(),
                      subject + " has another type in Java" + quoted(current, ": "),
                      true);
                }
              } else {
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
                    !old.isKeptBy(current));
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
    String mark = markdown ? "**Breaking:** " : "BREAKING: ";
    changes.forEach(
        (name, list) -> {
          out.append(markdown ? "### `" + name + "`\n\n" : name + "\n");
          list.forEach(
              change ->
                  out.append(markdown ? "- " : "  ")
                      .append(change.breaking ? mark : "")
                      .append(markdown ? change.text : change.text.replace("`", ""))
                      .append('\n'));
          out.append('\n');
        });
    int total = changes.values().stream().mapToInt(List::size).sum();
    String count = total + (total == 1 ? " change, " : " changes, ") + breaking() + " breaking";
    return out + (total == 0 ? "No changes" : count);
  }
}
