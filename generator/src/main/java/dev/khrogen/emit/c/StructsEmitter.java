package dev.khrogen.emit.c;

import dev.khrogen.emit.java.JavaPackage;
import dev.khrogen.emit.java.ShippedClass;
import dev.khrogen.emit.plan.Form;
import dev.khrogen.emit.plan.Head;
import dev.khrogen.emit.plan.structs.StructsPlan;
import dev.khrogen.emit.plan.structs.StructsPlanner;
import dev.khrogen.model.c.CApi;
import dev.khrogen.model.c.Command;
import dev.khrogen.model.c.Dialect;
import dev.khrogen.model.c.Feature;
import dev.khrogen.model.c.Format;
import dev.khrogen.model.c.Hints;
import dev.khrogen.model.c.Types;
import dev.khrogen.model.c.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Emits the whole package for an API of structs. */
public final class StructsEmitter {
  private static final List<ShippedClass> SHIPPED =
      ShippedClass.of(
          "ffm/structs",
          "Allocations",
          "Chained",
          "Chains",
          "Columns",
          "Count",
          "Deferred",
          "EnumNames",
          "Exposure",
          "Flags",
          "Handle",
          "Lifetime",
          "LookUp",
          "Memory",
          "NativeMemory",
          "Notes",
          "Outcome",
          "Outlined",
          "OwnedFunctions",
          "Pointer",
          "Pointers",
          "ReservedMemory",
          "Scratch",
          "Sender",
          "Slice",
          "Struct",
          "StructArray",
          "StructCopy",
          "StructText",
          "StructType",
          "Targets",
          "Trusted");

  /** What the hints of a plain header call for. */
  private static final List<ShippedClass> HINTED =
      ShippedClass.of("ffm/structs", "Answers", "BuildLogs", "Loan", "Regions", "Relay", "Slot");

  private final StructsPlan plan;
  private final StructsDocs docs;
  private final Templates templates;

  private StructsEmitter(StructsPlan plan, Dialect.Structs dialect, Templates templates) {
    this.plan = plan;
    this.templates = templates;
    docs = new StructsDocs(dialect);
  }

  /** Fills a package. */
  public static void emit(
      CApi api,
      Dialect.Structs dialect,
      Hints hints,
      Map<String, Format> formats,
      JavaPackage out) {
    Templates templates = new Templates(out, dialect);
    templates.ship(Foreign.SHIPPED);
    templates.ship(SHIPPED);
    templates.ship(dialect.has(Dialect.Trait.PLAIN_HEADER) ? HINTED : List.of());
    templates.add(templates.claim("Versions"), "structs/versions.ftl", dialect::versions);
    templates.claim(Foreign.DOWNCALLS);
    templates.add(templates.claim(dialect.exception()), "structs/exception.ftl", () -> api);
    StructsEmitter emitter =
        new StructsEmitter(
            StructsPlanner.plan(api, dialect, hints, formats, templates::claim),
            dialect,
            templates);
    emitter.emit();
    api.extensions()
        .forEach(
            extension ->
                templates.addOutline(
                    extension.name(), () -> emitter.outline(extension, api.types())));
  }

  private void emit() {
    StructsPlan.Constants constants = plan.constants();
    for (StructsPlan.Commands commands : plan.commands()) {
      templates.add(
          commands.name(),
          "structs/commands.ftl",
          () ->
              new Views.Commands(commands, commands.entries().stream().flatMap(docs::of).toList()));
    }
    templates.add(
        constants.name(),
        "structs/constants.ftl",
        () ->
            new Views.AllConstants(constants, constants.fields().stream().map(docs::of).toList()));
    templates.add(
        Foreign.DOWNCALLS, "downcalls.ftl", () -> new Views.Downcalls(plan.shapes(), false));
    plan.structs().forEach(struct -> templates.add(struct.type(), "structs/struct.ftl", struct));
    plan.aliases().forEach(alias -> templates.add(alias.type(), "structs/alias.ftl", alias));
    plan.markers().forEach(marker -> templates.add(marker.type(), "structs/marker.ftl", marker));
    plan.handles().forEach(handle -> templates.add(handle.type(), "structs/handle.ftl", handle));
    plan.enumerations()
        .forEach(values -> templates.add(values.type(), "structs/enumeration.ftl", values));
    plan.callbacks()
        .forEach(callback -> templates.add(callback.type(), "callback.ftl", docs.of(callback)));
  }

  private Views.Outline outline(Feature extension, Types types) {
    Set<String> own =
        Stream.of(
                extension.values().stream().map(Value::name),
                extension.commands().stream().map(Command::name),
                extension.declared().types().stream().map(name -> types.unaliased(name).name()))
            .flatMap(names -> names)
            .collect(Collectors.toSet());
    List<Views.Section> sections = new ArrayList<>();
    List<Views.Field> fields =
        plan.constants().fields().stream()
            .filter(one -> own.contains(one.field().value().name()))
            .map(docs::of)
            .toList();
    sections.add(new Views.Section("final class " + plan.constants().name(), fields, List.of()));
    for (StructsPlan.Commands level : plan.commands()) {
      List<Head> methods =
          level.entries().stream()
              .filter(entry -> own.contains(entry.direct().command().name()))
              .flatMap(entry -> Stream.concat(entry.forms().stream(), Stream.of(entry.direct())))
              .map(Form::head)
              .toList();
      sections.add(new Views.Section("final class " + level.name(), List.of(), methods));
    }
    sections.removeIf(section -> section.fields().isEmpty() && section.methods().isEmpty());
    return new Views.Outline(
        sections,
        plan.structs().stream().filter(struct -> own.contains(struct.struct().name())).toList());
  }
}
