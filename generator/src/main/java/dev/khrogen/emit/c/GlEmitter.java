package dev.khrogen.emit.c;

import dev.khrogen.emit.java.JavaPackage;
import dev.khrogen.emit.java.Javadoc;
import dev.khrogen.emit.java.ShippedClass;
import dev.khrogen.emit.plan.Head;
import dev.khrogen.emit.plan.gl.GlPlan;
import dev.khrogen.emit.plan.gl.GlPlanner;
import dev.khrogen.emit.plan.gl.GlTables;
import dev.khrogen.model.c.CApi;
import dev.khrogen.model.c.Dialect;
import dev.khrogen.model.c.Feature;
import dev.khrogen.model.c.Hints;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Emits the whole package for OpenGL or one of its kin. */
public final class GlEmitter {
  private static final List<ShippedClass> SHIPPED =
      ShippedClass.of(
          "ffm/gl",
          "Call",
          "Guards",
          "Images",
          "Place",
          "Programs",
          "Trace",
          "CallChecker",
          "Capabilities",
          "ContextFunctions",
          "Driver",
          "Loaders",
          "Resolver",
          "Scratch");

  private final GlPlan plan;
  private final GlDocs docs;
  private final Templates templates;

  private GlEmitter(GlPlan plan, Templates templates) {
    this.plan = plan;
    this.templates = templates;
    docs = new GlDocs(plan);
  }

  /**
   * Fills a package.
   *
   * @param foreign whether pointers are memory segments, and an implementation is emitted too
   */
  public static void emit(
      CApi api, Dialect.OpenGl dialect, Hints hints, boolean foreign, JavaPackage out) {
    Templates templates = new Templates(out, dialect);
    Stream.of("ConstantNames", "AcceptedEnums", "SizeTables", Foreign.DOWNCALLS)
        .forEach(templates::claim);
    // A type has the same name on both targets.
    List<ShippedClass> shipped = Stream.concat(Foreign.SHIPPED.stream(), SHIPPED.stream()).toList();
    if (foreign) {
      templates.ship(shipped);
      templates.add("SizeTables", "gl/size-tables.ftl", () -> GlTables.sizes(api, hints));
    } else {
      shipped.forEach(unused -> templates.claim(unused.name()));
    }
    templates.add("AcceptedEnums", "gl/accepted-enums.ftl", () -> GlTables.acceptedEnums(api));
    new GlEmitter(GlPlanner.plan(api, dialect, hints, foreign, templates::claim), templates).emit();
  }

  /** The largest files come first, so that both cores have work to the end. */
  private void emit() {
    plan.implementation().ifPresent(this::emit);
    templates.add("ConstantNames", "gl/constant-names.ftl", () -> GlTables.constantNames(plan));
    templates.add(
        plan.wholeConstants(),
        "gl/constants.ftl",
        () -> constants(docs.wholeConstants(), plan.wholeConstants(), plan.versions()));
    templates.add(plan.whole(), "gl/whole.ftl", () -> plan);
    for (GlPlan.Interface one : plan.interfaces()) {
      templates.add(one.name(), "gl/interface.ftl", () -> view(one));
      templates.add(
          one.constantsName(),
          "gl/constants.ftl",
          () -> constants(docs.constants(one), one.constantsName(), List.of(one)));
      templates.addOutline(one.feature().name(), () -> outline(one));
    }
    plan.callbacks()
        .forEach(
            callback ->
                templates.add(
                    callback.type(),
                    "callback.ftl",
                    Views.Callback.of(callback, Optional.empty(), docs.callback(callback))));
  }

  private void emit(GlPlan.Implementation implementation) {
    for (GlPlan.Part part : implementation.parts()) {
      templates.add(
          part.name(),
          "gl/part.ftl",
          () ->
              new Views.Part(
                  part,
                  implementation.name(),
                  part.extras().stream()
                      .map(extra -> new Views.Documented<>(docs.extra(extra), extra.form()))
                      .toList()));
    }
    templates.add(
        Foreign.DOWNCALLS,
        "downcalls.ftl",
        () -> new Views.Downcalls(implementation.shapes(), true));
    templates.add(implementation.name(), "gl/native.ftl", () -> plan);
    templates.add(implementation.debugName(), "gl/debug.ftl", () -> implementation);
    implementation
        .handles()
        .ifPresent(
            handles ->
                templates.add(
                    handles.name(),
                    "gl/handles.ftl",
                    () ->
                        new Views.Constants(
                            new Javadoc(),
                            handles.name(),
                            handles.constants().stream()
                                .map(constant -> Views.Field.of(constant, docs.handle(constant)))
                                .toList())));
  }

  private Views.Constants constants(Javadoc doc, String name, List<GlPlan.Interface> owners) {
    List<Views.Field> fields = new ArrayList<>();
    for (GlPlan.Interface owner : owners) {
      owner
          .constants()
          .forEach(
              constant ->
                  fields.add(
                      Views.Field.of(constant, docs.constant(constant.value(), owner.feature()))));
    }
    return new Views.Constants(doc, name, fields);
  }

  private Views.Interface view(GlPlan.Interface one) {
    Feature feature = one.feature();
    List<Views.Methods> functions = new ArrayList<>();
    for (GlPlan.Function function : one.functions()) {
      functions.add(
          new Views.Methods(
              function.heads().stream()
                  .map(
                      head ->
                          new Views.Documented<>(
                              docs.method(function.command(), head, feature), head))
                  .toList(),
              function.defaults().stream()
                  .map(form -> new Views.Documented<>(docs.form(form, feature), form))
                  .toList()));
    }
    return new Views.Interface(
        docs.type(one), one.name(), feature.name(), plan.implementation().isPresent(), functions);
  }

  private Views.Outline outline(GlPlan.Interface one) {
    List<Head> methods =
        one.functions().stream().flatMap(function -> function.heads().stream()).toList();
    return new Views.Outline(
        List.of(
            new Views.Section("interface " + one.name(), List.of(), methods),
            new Views.Section(
                "final class " + one.constantsName(),
                constants(new Javadoc(), one.constantsName(), List.of(one)).fields(),
                List.of())),
        List.of());
  }
}
