package dev.khrogen.emit.java;

import static java.util.stream.Collectors.joining;

import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.JavaFile;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterSpec;
import com.palantir.javapoet.TypeSpec;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import javax.lang.model.element.Modifier;

/**
 * Keeps the Java of each extension in short: its public members, without bodies, comments or
 * imports.
 */
public final class Outlines implements JavaPackage.Sink {
  private final Map<String, String> byExtension = new HashMap<>();

  @Override
  public void type(String packageName, TypeSpec type, Optional<String> extension) {
    extension.ifPresent(name -> add(name, of(packageName, type)));
  }

  @Override
  public void outline(String extension, Supplier<String> outline) {
    add(extension, outline.get());
  }

  @Override
  public void source(String packageName, String className, Supplier<String> source) {}

  @Override
  public void resource(String packageName, String fileName, String content) {}

  /** Returns the outlines by the name of their extension. */
  public Map<String, String> byExtension() {
    return Map.copyOf(byExtension);
  }

  /** Returns the outline of a type, with each member on one line. */
  public static String of(String packageName, TypeSpec type) {
    return render(packageName, outline(type))
        .replace(" {\n  }\n", ";\n")
        .replace("(\n      ", "(")
        .replace("\n      ", " ");
  }

  private void add(String extension, String outline) {
    byExtension.merge(extension, outline, (first, next) -> first + "\n" + next);
  }

  private static TypeSpec outline(TypeSpec type) {
    TypeSpec.Builder outline =
        type.kind() == TypeSpec.Kind.INTERFACE
            ? TypeSpec.interfaceBuilder(type.name())
            : TypeSpec.classBuilder(type.name());
    outline
        .addModifiers(type.modifiers().toArray(Modifier[]::new))
        .addSuperinterfaces(type.superinterfaces());
    for (FieldSpec field : type.fieldSpecs()) {
      outline.addField(
          FieldSpec.builder(field.type(), field.name(), field.modifiers().toArray(Modifier[]::new))
              .initializer(field.initializer())
              .build());
    }
    for (MethodSpec method : type.methodSpecs()) {
      if (method.modifiers().contains(Modifier.PUBLIC)) {
        outline.addMethod(
            MethodSpec.methodBuilder(method.name())
                .addModifiers(method.modifiers())
                .returns(method.returnType())
                .addParameters(
                    method.parameters().stream()
                        .map(one -> ParameterSpec.builder(one.type(), one.name()).build())
                        .toList())
                .varargs(method.varargs())
                .build());
      }
    }
    return outline.build();
  }

  /** Only as a whole file does JavaPoet shorten the names of types. */
  private static String render(String packageName, TypeSpec type) {
    return SourceFiles.ascii(
            JavaFile.builder(packageName, type).skipJavaLangImports(true).build().toString())
        .lines()
        .dropWhile(line -> !line.startsWith("public "))
        .filter(line -> !line.isEmpty())
        .collect(joining("\n", "", "\n"));
  }
}
