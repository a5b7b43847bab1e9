package dev.khrogen.released;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import com.sun.source.tree.ImportTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.Trees;
import dev.khrogen.testing.Fixtures;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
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
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;

/**
 * Lists what Java sources offer to a program, one promise per line, so that an addition only adds
 * lines. The libraries that the sources use need not be there: javac only enters the declarations.
 */
final class JavaSurface {
  private final JavacTask task;
  private final SortedSet<String> promises = new TreeSet<>();

  private JavaSurface(JavacTask task) {
    this.task = task;
  }

  /** Returns the promises of the public types below a source root whose names pass a test. */
  static SortedSet<String> of(Path sources, Predicate<String> included) {
    JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
    try (StandardJavaFileManager files = javac.getStandardFileManager(null, Locale.ROOT, UTF_8)) {
      JavacTask task =
          (JavacTask)
              javac.getTask(
                  null,
                  files,
                  ignored -> {},
                  // JDK 17 has no java.lang.foreign, so no JDK may resolve it.
                  List.of("--release", "17", "-proc:none", "-cp", sources.toString()),
                  null,
                  files.getJavaFileObjectsFromPaths(
                      Fixtures.tree(sources, ".java").keySet().stream()
                          .map(sources::resolve)
                          .toList()));
      JavaSurface surface = new JavaSurface(task);
      task.parse();
      Fixtures.tree(sources, ".java").keySet().stream()
          .map(path -> path.replace(".java", "").replace('/', '.'))
          .filter(name -> !name.endsWith("package-info") && included.test(name))
          .forEach(name -> surface.add(task.getElements().getTypeElement(name)));
      return surface.promises;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void add(TypeElement type) {
    if (!isVisible(type)) {
      return;
    }
    String owner = type.getQualifiedName() + ": ";
    promises.add(
        owner
            + (type.getKind().isInterface()
                ? "interface"
                : type.getKind() == ElementKind.ENUM ? "enum" : "class")
            + " <"
            + type.getTypeParameters().size()
            + ">");
    supertypes(type).forEach(parent -> promises.add(owner + "is a " + parent));
    boolean open = !type.getModifiers().contains(Modifier.FINAL);
    if (open && type.getKind() == ElementKind.CLASS) {
      promises.add(owner + "can be extended");
    }
    for (Element member : members(type)) {
      if (!isVisible(member)) {
        continue;
      }
      String lead =
          owner
              + (member.getModifiers().contains(Modifier.PROTECTED) ? "protected " : "")
              + (member.getModifiers().contains(Modifier.STATIC) ? "static " : "");
      if (member instanceof VariableElement field) {
        promises.add(
            lead
                + name(field.asType(), field)
                + " "
                + field
                + (field.getConstantValue() == null ? "" : " = " + field.getConstantValue()));
      } else if (member instanceof ExecutableElement method) {
        promises.add(lead + signature(method));
        if (method.isDefault() && type.getKind().isInterface()) {
          promises.add(lead + signature(method) + " needs no implementation");
        }
      }
    }
    ElementFilter.typesIn(type.getEnclosedElements()).forEach(this::add);
  }

  /** Unlike javac's own list, this one keeps the members of a type whose parent is missing. */
  private static List<Element> members(TypeElement type) {
    List<Element> members = new ArrayList<>(type.getEnclosedElements());
    parents(type)
        .filter(
            parent ->
                parent.getKind() == TypeKind.DECLARED && !parent.toString().startsWith("java."))
        .flatMap(parent -> members((TypeElement) parent.asElement()).stream())
        .filter(member -> member.getKind() != ElementKind.CONSTRUCTOR)
        .forEach(members::add);
    return members;
  }

  private static Stream<DeclaredType> parents(TypeElement type) {
    return Stream.concat(Stream.of(type.getSuperclass()), type.getInterfaces().stream())
        .filter(DeclaredType.class::isInstance)
        .map(DeclaredType.class::cast);
  }

  private Stream<String> supertypes(TypeElement type) {
    return parents(type)
        .flatMap(
            parent -> {
              TypeElement declared = (TypeElement) parent.asElement();
              return parent.getKind() == TypeKind.ERROR
                  ? Stream.of(name(parent, type))
                  : Stream.concat(
                      Stream.of(name(parent, type))
                          .filter(name -> isVisible(declared) && !name.equals("java.lang.Object")),
                      supertypes(declared));
            });
  }

  private String signature(ExecutableElement method) {
    String parameters =
        method.getParameters().stream().map(p -> name(p.asType(), p)).collect(joining(", "));
    return name(method.getReturnType(), method)
        + " "
        + method.getSimpleName()
        + "("
        + parameters
        + (method.isVarArgs() ? "..." : "")
        + ")"
        + method.getThrownTypes().stream().map(thrown -> " throws " + thrown).collect(joining());
  }

  /** Spells a type without annotations. One that javac cannot find is known by its import. */
  private String name(TypeMirror type, Element user) {
    if (isMissing(type)) {
      return asWritten(type, user);
    }
    if (type instanceof ArrayType array) {
      return name(array.getComponentType(), user) + "[]";
    }
    if (!(type instanceof DeclaredType declared)) {
      return type.toString();
    }

    return declared.asElement()
        + (declared.getTypeArguments().isEmpty()
            ? ""
            : declared.getTypeArguments().stream()
                .map(argument -> name(argument, user))
                .collect(joining(", ", "<", ">")));
  }

  private static boolean isMissing(TypeMirror type) {
    return type.getKind() == TypeKind.ERROR
        || (type instanceof ArrayType array && isMissing(array.getComponentType()))
        || (type instanceof DeclaredType declared
            && declared.getTypeArguments().stream().anyMatch(JavaSurface::isMissing));
  }

  private String asWritten(TypeMirror type, Element user) {
    Tree tree = Trees.instance(task).getTree(user);
    Object source =
        tree instanceof MethodTree method
            ? method.getReturnType()
            : tree instanceof VariableTree variable ? variable.getType() : type;
    String written = source.toString().replaceAll("@\\w+\\s*", "");
    for (ImportTree line : Trees.instance(task).getPath(user).getCompilationUnit().getImports()) {
      String imported = line.getQualifiedIdentifier().toString();
      written =
          written.replaceAll("(?<![\\w.])" + imported.replaceAll(".*\\.", "") + "\\b", imported);
    }
    return written;
  }

  private static boolean isVisible(Element element) {
    return element.getModifiers().contains(Modifier.PUBLIC)
        || element.getModifiers().contains(Modifier.PROTECTED);
  }
}
