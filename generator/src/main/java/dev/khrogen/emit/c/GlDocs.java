package dev.khrogen.emit.c;

import static dev.khrogen.emit.plan.JavaType.Named.SEGMENT;
import static dev.khrogen.emit.plan.JavaType.Named.STRING;

import dev.khrogen.emit.java.Html;
import dev.khrogen.emit.java.Javadoc;
import dev.khrogen.emit.java.ValueWords;
import dev.khrogen.emit.plan.CallbackPlan;
import dev.khrogen.emit.plan.ConstantPlan;
import dev.khrogen.emit.plan.Extent;
import dev.khrogen.emit.plan.Form;
import dev.khrogen.emit.plan.Head;
import dev.khrogen.emit.plan.JavaType;
import dev.khrogen.emit.plan.Role;
import dev.khrogen.emit.plan.ValueType;
import dev.khrogen.emit.plan.Variable;
import dev.khrogen.emit.plan.gl.GlPlan;
import dev.khrogen.model.behavior.Behavior;
import dev.khrogen.model.behavior.ErrorCondition;
import dev.khrogen.model.behavior.TokenUse;
import dev.khrogen.model.c.CApi;
import dev.khrogen.model.c.CType;
import dev.khrogen.model.c.Command;
import dev.khrogen.model.c.Declaration;
import dev.khrogen.model.c.Feature;
import dev.khrogen.model.c.Length;
import dev.khrogen.model.c.Source;
import dev.khrogen.model.c.Value;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** Words the comments of an API from its groups, its aliases and its specifications' text. */
final class GlDocs {
  /** A longer list would bury the comment. */
  private static final int MAX_LISTED = 16;

  private static final int MAX_USERS = 3;

  private final GlPlan plan;
  private final CApi api;
  private final Map<String, String> homeOfConstant = new HashMap<>();
  private final Map<String, Html> groupWords = new ConcurrentHashMap<>();
  private final Map<String, List<String>> functionsOfGroup = new HashMap<>();
  private final Map<String, List<String>> groupsOfConstant = new HashMap<>();
  private final Map<String, String> versionOfFunction = new HashMap<>();

  GlDocs(GlPlan plan) {
    this.plan = plan;
    api = plan.api();
    for (GlPlan.Interface one : plan.interfaces()) {
      one.constants().stream()
          .filter(constant -> constant.name().equals(constant.value().name()))
          .forEach(constant -> homeOfConstant.putIfAbsent(constant.name(), one.constantsName()));
    }
    for (CApi.GroupUse use : api.groupUses()) {
      functionsOfGroup
          .computeIfAbsent(use.group(), key -> new ArrayList<>())
          .add(use.command().name());
    }
    api.groups()
        .forEach(
            (group, members) ->
                members.forEach(
                    member ->
                        groupsOfConstant
                            .computeIfAbsent(member, key -> new ArrayList<>())
                            .add(group)));
    api.versions()
        .forEach(
            version ->
                version
                    .commands()
                    .forEach(command -> versionOfFunction.put(command.name(), version.name())));
  }

  Javadoc type(GlPlan.Interface one) {
    Feature feature = one.feature();
    OptionalInt number = feature.listing().number();
    Javadoc doc =
        Javadoc.of(
            "The functions of %s%s.",
            Html.code(feature.name()), number.isPresent() ? ", number " + number.getAsInt() : "");
    feature.text().overview().forEach(paragraph -> doc.prose(paragraph, Optional.empty()));
    boolean isVersion =
        plan.versions().stream().anyMatch(version -> version.name().equals(one.name()));
    return doc.list(
            "Requires:",
            feature.dependencies().required().stream()
                .map(other -> Html.code(other.name()))
                .toList())
        .see(
            feature.listing().link(),
            isVersion ? "Specifications and reference pages" : feature.name() + " specification");
  }

  Javadoc wholeConstants() {
    return Javadoc.of(
        "All the constants of %s, without its extensions.", Html.code(api.api().toString()));
  }

  Javadoc constants(GlPlan.Interface one) {
    return Javadoc.of("The constants of {@link %s}.", one.name());
  }

  Javadoc handle(ConstantPlan constant) {
    return Javadoc.of("A handle of the type %s.", Html.code(constant.value().type().spelling()));
  }

  Javadoc constant(Value constant, Feature feature) {
    Html value = Html.code(constant.value().spelling());
    Optional<GlPlan.Handles> handles =
        plan.implementation().flatMap(GlPlan.Implementation::handles);
    if (handles.isPresent()
        && constant.token().isPresent()
        && api.types().resolve(constant.type()) instanceof CType.Pointer) {
      return Javadoc.of(
          "%s. To compare a handle with it, use the segment in {@link %s}.",
          value, handles.get().name());
    }
    List<String> users = users(constant, feature);
    if (users.size() > MAX_USERS) {
      return Javadoc.of(
          "%s, for %s, %s and others.", value, Html.code(users.get(0)), Html.code(users.get(1)));
    }
    return users.isEmpty()
        ? Javadoc.of("%s.", value)
        : Javadoc.of("%s, for %s.", value, Html.codeSeries(users, "and"));
  }

  /** Returns the first functions that take a constant, and one more if there are too many. */
  private List<String> users(Value constant, Feature feature) {
    Set<String> users = new LinkedHashSet<>();
    for (TokenUse use : feature.behavior().tokenUses()) {
      if (use.accepts(constant.name())) {
        users.add(use.function());
      }
    }
    for (String group : groupsOfConstant.getOrDefault(constant.name(), List.of())) {
      Iterator<String> functions = functionsOfGroup.getOrDefault(group, List.of()).iterator();
      while (users.size() <= MAX_USERS && functions.hasNext()) {
        users.add(functions.next());
      }
    }
    return List.copyOf(users);
  }

  Javadoc method(Command command, Head head, Feature feature) {
    return result(
        parameters(summary(command, feature), command, head, feature.behavior()), command, head);
  }

  Javadoc form(Form form, Feature feature) {
    Command command = form.command();
    if (form.remark() == Form.Remark.CONVERTS) {
      return Javadoc.of("A form of %s for any characters.", Html.code(command.name()));
    }
    Javadoc doc =
        parameters(
            summary(command, feature).paragraph(remark(form)),
            command,
            form.head(),
            feature.behavior());
    deprecate(doc, form);
    return form.written().isPresent()
        ? doc.returns("what the function writes to %s", form.written().get().name())
        : result(doc, command, form.head());
  }

  Javadoc extra(GlPlan.Extra extra) {
    return deprecate(
        Javadoc.of(
            "A form of %s in {@link %s}. %s",
            Html.code(extra.form().command().name()), extra.owner(), remark(extra.form())),
        extra.form());
  }

  private static Javadoc deprecate(Javadoc doc, Form form) {
    return form.isDeprecated()
        ? doc.deprecated(
            "No buffer can be bound for this, so the number must be an address. Pass an array, a"
                + " buffer or a segment.")
        : doc;
  }

  Javadoc callback(CallbackPlan callback) {
    Command signature = callback.callback().signature();
    return result(
        parameters(
            Javadoc.of("Is called by the library."), signature, callback.head(), Behavior.NONE),
        signature,
        callback.head());
  }

  private static String remark(Form form) {
    return switch (form.remark()) {
      case NONE, CONVERTS, ANSWERS, TAKES_NO_OFFSET -> "";
      case RETURNS_BUFFER -> "This form returns the mapping in the machine's byte order, or null.";
      case NEVER_FREES_CALLBACK ->
          "This form never frees the callback; to free it, pass the result of its allocate method.";
      case LEAVES_CONTENT_UNDEFINED -> "This form leaves the content undefined.";
      case RETURNS_WHOLE_TEXT -> "This form returns all of the text.";
    };
  }

  /** Starts the comment of a function with its prototype, its twin in the core and its errors. */
  private Javadoc summary(Command command, Feature feature) {
    Javadoc doc = Javadoc.of("%s", Html.code(command.declaration()));
    if (!versionOfFunction.containsKey(command.name())) {
      for (Source twin : api.sourcesOf(command.name())) {
        String version = versionOfFunction.get(twin.function());
        if (version != null) {
          doc.paragraph("%s has this built in, as %s.", version, Html.code(twin.function()));
          break;
        }
      }
    }
    Set<String> errors = new LinkedHashSet<>();
    for (ErrorCondition error : feature.behavior().errors()) {
      if (error.functions().contains(command.name())) {
        errors.add(error.code().name());
      }
    }
    return errors.isEmpty()
        ? doc
        : doc.paragraph("It can generate %s.", Html.codeSeries(List.copyOf(errors), "or"));
  }

  private Javadoc parameters(Javadoc doc, Command command, Head head, Behavior behavior) {
    for (Head.Parameter parameter : head.parameters()) {
      Variable variable = parameter.variable();
      memory(variable, parameter.type().erasure())
          .map(Html::text)
          .or(() -> accepted(command, variable.declared(), behavior))
          .or(() -> words(variable.declared().type()))
          .ifPresent(words -> doc.param(parameter.name(), "%s", words));
    }
    return doc;
  }

  private Javadoc result(Javadoc doc, Command command, Head head) {
    if (head.result().erasure().equals(STRING)) {
      return doc.returns("the string, or null");
    }
    return words(command.result())
        .filter(words -> head.returns())
        .map(words -> doc.returns("%s", words))
        .orElse(doc);
  }

  /**
   * Where nothing is known, only the plain target has a tag, which doclint of JDK 17 insists on.
   */
  private Optional<Html> words(CType type) {
    Optional<Html> known =
        type instanceof CType.Named
            ? ValueWords.ofGlType(type.baseName()).map(Html::text)
            : Optional.empty();
    return known.isPresent() || plan.implementation().isPresent()
        ? known
        : Optional.of(Html.code(type.spelling()));
  }

  /** Returns what a method needs for an argument that is no plain value. */
  private static Optional<String> memory(Variable variable, JavaType type) {
    if (type == JavaType.Scalar.LONG && variable.isMemory()) {
      return Optional.of("an offset into the bound buffer, or an address");
    }
    if (!variable.isMemory() || type instanceof JavaType.Scalar) {
      return Optional.empty();
    }
    if (!(variable.role() instanceof Role.Array)) {
      return Optional.of(type.equals(SEGMENT) ? "in UTF-8" : "copied as UTF-8");
    }
    Role.Access access = variable.access();
    Optional<String> size =
        size(variable).map(amount -> (access.writes() ? "gets " : "holds ") + amount);
    return access.kept()
        ? Optional.of(size.map(known -> known + "; ").orElse("") + "the driver keeps its address")
        : size;
  }

  private static Optional<String> size(Variable memory) {
    String unit = memory.element() instanceof ValueType.Untyped ? " bytes" : " values";
    Extent extent = memory.extent();
    if (extent instanceof Extent.Fixed fixed) {
      return Optional.of(fixed.count() == 1 ? "one value" : fixed.count() + unit);
    }
    if (extent instanceof Extent.Counted counted) {
      return Optional.of(
          new Length.Counted(counted.counter(), 0, counted.factor(), counted.divisor()).spelling()
              + unit);
    }
    return extent instanceof Extent.Computed computed && !computed.parameters().isEmpty()
        ? Optional.of("as much as follows from " + String.join(", ", computed.parameters()))
        : Optional.empty();
  }

  private Optional<Html> accepted(Command command, Declaration parameter, Behavior behavior) {
    Set<String> stated = new LinkedHashSet<>();
    for (TokenUse use : behavior.tokenUses()) {
      if (use.function().equals(command.name()) && use.parameter().equals(parameter.name())) {
        use.tokens().forEach(token -> stated.add(token.name()));
      }
    }
    return stated.isEmpty()
        ? parameter
            .usage()
            .group()
            .filter(api.groups()::containsKey)
            .map(
                group ->
                    groupWords.computeIfAbsent(
                        group, key -> listed(api.groups().getOrDefault(key, List.of()))))
        : Optional.of(listed(List.copyOf(stated)));
  }

  private Html listed(List<String> constants) {
    List<Html> links =
        constants.stream()
            .limit(constants.size() > MAX_LISTED ? 3 : MAX_LISTED)
            .map(this::link)
            .toList();
    return constants.size() > MAX_LISTED
        ? Html.of(
            "one of %s constants in {@link AcceptedEnums}, such as %s",
            constants.size(), Html.series(links, "or"))
        : Html.of("such as %s", Html.series(links, "or"));
  }

  private Html link(String constant) {
    String home = homeOfConstant.get(constant);
    return home == null ? Html.code(constant) : Html.of("{@link %s#%s}", home, constant);
  }
}
