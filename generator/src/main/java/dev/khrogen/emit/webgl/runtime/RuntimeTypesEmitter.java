package dev.khrogen.emit.webgl.runtime;

import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PUBLIC;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.khrogen.emit.java.Javadoc;
import dev.khrogen.emit.java.ValueClass;
import dev.khrogen.model.Core;
import dev.khrogen.model.Status;
import java.util.List;
import java.util.Map;

/** Emits the small types in which the run-time registry gives its answers. */
final class RuntimeTypesEmitter {
  private static final ClassName STRING = ClassName.get(String.class);

  private final RuntimeNames names;

  RuntimeTypesEmitter(RuntimeNames names) {
    this.names = names;
  }

  List<TypeSpec> emit(List<Core> cores) {
    return List.of(status(), version(cores), acceptedTokens(), addedError());
  }

  private TypeSpec status() {
    TypeSpec.Builder type =
        TypeSpec.enumBuilder(names.status())
            .addModifiers(PUBLIC)
            .addJavadoc(
                Javadoc.of("How far an extension has come in the Khronos process.").build());
    for (Status status : Status.values()) {
      type.addEnumConstant(
          status.name(),
          documented(
              switch (status) {
                case RATIFIED -> "Ratified by Khronos.";
                case COMMUNITY -> "Approved by the WebGL community.";
                case DRAFT -> "Offered for experiments only; it may still change.";
                case PROPOSAL -> "Under discussion; browsers should not offer it.";
                case REJECTED -> "Given up.";
              }));
    }
    return type.build();
  }

  private TypeSpec version(List<Core> cores) {
    TypeSpec.Builder type =
        TypeSpec.enumBuilder(names.version())
            .addModifiers(PUBLIC)
            .addJavadoc(Javadoc.of("A version of the core API.").build());
    cores.forEach(
        core ->
            type.addEnumConstant(
                RuntimeNames.versionConstant(core.version()),
                documented("WebGL " + core.version() + ".")));
    return type.build();
  }

  private static TypeSpec documented(String text) {
    return TypeSpec.anonymousClassBuilder("").addJavadoc(Javadoc.of("%s", text).build()).build();
  }

  private TypeSpec acceptedTokens() {
    return new ValueClass(
            TypeSpec.classBuilder(names.acceptedTokens())
                .addModifiers(PUBLIC, FINAL)
                .addJavadoc(
                    Javadoc.of(
                            "The tokens that one parameter of a function accepts because of an"
                                + " extension.")
                        .build()))
        .component(
            STRING,
            "function",
            "the function that accepts the tokens",
            "its name, such as getParameter")
        .component(
            STRING, "parameter", "the parameter that accepts the tokens", "its name in the IDL")
        .component(
            ParameterizedTypeName.get(Map.class, String.class, Integer.class),
            "tokens",
            "the tokens, in the order of the specification",
            "their values by name")
        .component(
            ParameterizedTypeName.get(Map.class, String.class, String.class),
            "resultTypes",
            "what a query gives for the tokens",
            "IDL types by the name of the token")
        .describedBy(CodeBlock.of("function + $S + parameter + $S + tokens.keySet()", "(", "): "))
        .finish()
        .build();
  }

  private TypeSpec addedError() {
    return new ValueClass(
            TypeSpec.classBuilder(names.addedError())
                .addModifiers(PUBLIC, FINAL)
                .addJavadoc(
                    Javadoc.of("An error code that functions can generate because of an extension.")
                        .build()))
        .component(STRING, "name", "the name of the code", "such as INVALID_OPERATION")
        .component(TypeName.INT, "code", "the value of the code", "what getError gives")
        .component(
            ParameterizedTypeName.get(List.class, String.class),
            "functions",
            "the functions that can generate the error",
            "the names that the specification gives, which may be none")
        .describedBy(CodeBlock.of("name + $S + functions", ": "))
        .finish()
        .build();
  }
}
