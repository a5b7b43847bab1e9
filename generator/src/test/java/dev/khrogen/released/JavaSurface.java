package dev.khrogen.released;

import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;

/**
 * Lists what Java sources offer to a program, one promise per line, so that an addition only adds
 * lines.
 */
final class JavaSurface {
  private final SortedSet<String> all = new TreeSet<>();
  private final SortedSet<String> essential = new TreeSet<>();
  private final Set<TypeElement> declared;
  private final Predicate<String> included;
  private final Map<TypeElement, Set<String>> heritage = new HashMap<>();

  private JavaSurface(List<TypeElement> types, Predicate<String> included) {
    declared = Set.copyOf(types);
    this.included = included;
    types.stream().filter(this::isListed).forEach(this::add);
  }

  /**
   * Returns the promises of the public types below a source root whose names pass a test. It fails
   * if the sources have a syntax error, or an error in a declaration.
   */
  static JavaSurface of(Path sources, Predicate<String> included) {
    return Declarations.read(sources, types -> new JavaSurface(types, included));
  }

  /** Returns every promise, so that a member may move to a supertype. */
  SortedSet<String> all() {
    return all;
  }

  /** Returns the promises but those of members that a listed supertype already promises. */
  SortedSet<String> essential() {
    return essential;
  }

  private void add(TypeElement type) {
    Set<String> promises = new HashSet<>(heritage(type));
    promises.add(kind(type) + " <" + type.getTypeParameters().size() + ">");
    if (type.getKind() == ElementKind.ENUM) {
      // It serves wherever a final class without constructors did.
      promises.add("class <0>");
    }
    if (type.getKind() == ElementKind.CLASS && !type.getModifiers().contains(Modifier.FINAL)) {
      promises.add("can be extended");
    }
    type.getEnclosedElements().stream().flatMap(JavaSurface::promises).forEach(promises::add);
    List<DeclaredType> supertypes =
        supertypes(type).filter(parent -> isVisible(element(parent))).toList();
    supertypes.forEach(parent -> promises.add("is a " + name(parent)));

    String owner = type.getQualifiedName() + ": ";
    promises.forEach(promise -> all.add(owner + promise));
    supertypes.stream()
        .map(JavaSurface::element)
        .filter(this::isListed)
        .forEach(parent -> heritage(parent).forEach(promises::remove));
    promises.forEach(promise -> essential.add(owner + promise));
    ElementFilter.typesIn(type.getEnclosedElements()).stream()
        .filter(this::isListed)
        .forEach(this::add);
  }

  private static String kind(TypeElement type) {
    if (type.getKind().isInterface()) {
      return "interface";
    }
    return type.getKind() == ElementKind.ENUM ? "enum" : "class";
  }

  /** Returns the promises of the members that a subtype inherits. Those of libraries are theirs. */
  private Set<String> heritage(TypeElement type) {
    Set<String> promises = heritage.get(type);
    if (promises == null) {
      promises = new HashSet<>();
      type.getEnclosedElements().stream()
          .filter(JavaSurface::isInherited)
          .flatMap(JavaSurface::promises)
          .forEach(promises::add);
      parents(type)
          .map(JavaSurface::element)
          .filter(parent -> declared.contains(outermost(parent)))
          .map(this::heritage)
          .forEach(promises::addAll);
      heritage.put(type, promises);
    }
    return promises;
  }

  private static boolean isInherited(Element member) {
    boolean staticMethodOfInterface =
        member.getKind() == ElementKind.METHOD
            && member.getModifiers().contains(Modifier.STATIC)
            && member.getEnclosingElement().getKind().isInterface();
    return member.getKind() != ElementKind.CONSTRUCTOR && !staticMethodOfInterface;
  }

  private static Stream<String> promises(Element member) {
    if (!isOffered(member)) {
      return Stream.empty();
    }
    String lead =
        (member.getModifiers().contains(Modifier.PROTECTED) ? "protected " : "")
            + (member.getModifiers().contains(Modifier.STATIC) ? "static " : "");
    if (member instanceof ExecutableElement method) {
      String signature = lead + signature(method);
      return method.isDefault()
          ? Stream.of(signature, signature + " needs no implementation")
          : Stream.of(signature);
    }
    return member instanceof VariableElement field && field.getKind().isField()
        ? Stream.of(lead + name(field.asType()) + " " + field + value(field))
        : Stream.empty();
  }

  private static String value(VariableElement field) {
    TypeMirror type = field.asType();
    boolean mayBeConstant = type.getKind().isPrimitive() || name(type).equals("java.lang.String");
    return mayBeConstant && field.getConstantValue() != null
        ? " = " + field.getConstantValue()
        : "";
  }

  private static Stream<DeclaredType> parents(TypeElement type) {
    return Stream.concat(Stream.of(type.getSuperclass()), type.getInterfaces().stream())
        .filter(parent -> parent.getKind() == TypeKind.DECLARED)
        .map(DeclaredType.class::cast)
        .filter(parent -> !name(parent).equals("java.lang.Object"));
  }

  private static Stream<DeclaredType> supertypes(TypeElement type) {
    return parents(type)
        .flatMap(parent -> Stream.concat(Stream.of(parent), supertypes(element(parent))));
  }

  private static String signature(ExecutableElement method) {
    return name(method.getReturnType())
        + " "
        + method.getSimpleName()
        + "("
        + method.getParameters().stream().map(p -> name(p.asType())).collect(joining(", "))
        + (method.isVarArgs() ? "..." : "")
        + ")"
        + method.getThrownTypes().stream().map(thrown -> " throws " + thrown).collect(joining());
  }

  /** Spells a type without annotations. */
  private static String name(TypeMirror type) {
    if (type instanceof ArrayType array && type.getKind() == TypeKind.ARRAY) {
      return name(array.getComponentType()) + "[]";
    }
    if (!(type instanceof DeclaredType declared)) {
      return type.toString();
    }
    return declared.asElement()
        + (declared.getTypeArguments().isEmpty()
            ? ""
            : declared.getTypeArguments().stream()
                .map(JavaSurface::name)
                .collect(joining(", ", "<", ">")));
  }

  private boolean isListed(TypeElement type) {
    TypeElement outermost = outermost(type);
    return isVisible(type)
        && declared.contains(outermost)
        && included.test(outermost.getQualifiedName().toString());
  }

  /** A program cannot name a public type that stands in a hidden one. */
  private static boolean isVisible(TypeElement type) {
    return isOffered(type)
        && (!(type.getEnclosingElement() instanceof TypeElement outer) || isVisible(outer));
  }

  private static boolean isOffered(Element element) {
    return element.getModifiers().contains(Modifier.PUBLIC)
        || element.getModifiers().contains(Modifier.PROTECTED);
  }

  private static TypeElement outermost(TypeElement type) {
    return type.getEnclosingElement() instanceof TypeElement outer ? outermost(outer) : type;
  }

  private static TypeElement element(DeclaredType type) {
    return (TypeElement) type.asElement();
  }
}
