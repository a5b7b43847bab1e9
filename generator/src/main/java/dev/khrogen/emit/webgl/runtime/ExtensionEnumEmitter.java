package dev.khrogen.emit.webgl.runtime;

import static javax.lang.model.element.Modifier.PUBLIC;
import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.khrogen.emit.java.Html;
import dev.khrogen.emit.java.Javadoc;
import dev.khrogen.emit.java.Specs;
import dev.khrogen.emit.java.ValueClass;
import dev.khrogen.emit.webgl.docs.ExtensionDocs;
import dev.khrogen.emit.webgl.mapping.NamedExtension;
import dev.khrogen.model.Listing;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;

/** Emits the enum of all generated extensions: the entrance to the registry at run time. */
final class ExtensionEnumEmitter {
  private static final TypeName STRINGS = ParameterizedTypeName.get(List.class, String.class);

  private final RuntimeNames names;

  ExtensionEnumEmitter(RuntimeNames names) {
    this.names = names;
  }

  TypeSpec emit(List<NamedExtension> extensions) {
    TypeSpec.Builder type =
        TypeSpec.enumBuilder(names.extension())
            .addModifiers(PUBLIC)
            .addJavadoc(
                Javadoc.of("The generated extensions, and what the registry says of each.")
                    .pre(
                        names.extension().simpleName()
                            + ".byName(name).map("
                            + names.extension().simpleName()
                            + "::status)")
                    .build());
    for (NamedExtension named : extensions) {
      Listing listing = named.extension().listing();
      String aliases = String.join(" ", listing.aliases());
      type.addEnumConstant(
          named.enumConstant(),
          TypeSpec.anonymousClassBuilder(
                  "$S,$W$L,$W$T.$N,$W$S",
                  named.extension().name(),
                  listing.number().orElse(-1),
                  names.status(),
                  listing.status().name(),
                  aliases)
              .addJavadoc(
                  ExtensionDocs.summary(named.extension())
                      .paragraph("Its interface is %s.", Html.link(named.type()))
                      .build())
              .build());
    }
    return new ValueClass(type)
        .component(
            ClassName.get(String.class),
            "registryName",
            "the name in the registry",
            "what to pass to getExtension")
        .field(TypeName.INT, "number")
        .component(
            names.status(), "status", "how settled the extension is", "its status in the registry")
        .field(ClassName.get(String.class), "aliases")
        .finish()
        .addMethod(
            Specs.publicMethod(
                    "number",
                    ClassName.get(OptionalInt.class),
                    Javadoc.of("Returns the number in the registry.")
                        .returns("empty if none is assigned yet"))
                .addStatement("return number < 0 ? $1T.empty() : $1T.of(number)", OptionalInt.class)
                .build())
        .addMethod(
            Specs.publicMethod(
                    "aliases",
                    STRINGS,
                    Javadoc.of("Returns the other names that the registry lists.")
                        .returns("empty if there are none"))
                .addStatement(
                    "return aliases.isEmpty() ? $T.emptyList() : $T.asList(aliases.split($S))",
                    Collections.class,
                    Arrays.class,
                    " ")
                .build())
        .addMethods(facts())
        .addMethod(
            Specs.publicMethod(
                    "firstVersions",
                    BrowserVersionsEmitter.result(names),
                    Javadoc.of(
                            "Returns since when each browser has the extension, by MDN's"
                                + " compatibility data.")
                        .returns(
                            "a new map of versions such as 17.4 or 79 partly, without the browsers"
                                + " that lack it; empty if nothing is known"))
                .addStatement("return $T.of(registryName)", names.browserVersions())
                .build())
        .addMethod(byName())
        .addMethod(byNumber())
        .build();
  }

  private List<MethodSpec> facts() {
    return List.of(
        fact(
            "versions",
            Specs.generic(Set.class, names.version()),
            "the WebGL versions whose contexts may offer the extension"),
        Specs.publicMethod(
                "requires",
                STRINGS,
                Javadoc.of("Returns the extensions without which this one is not offered.")
                    .param("version", "that of the context")
                    .returns("their names"))
            .addParameter(names.version(), "version")
            .addStatement("return $T.of(this).requires(version)", names.facts())
            .build(),
        fact(
            "dependencies",
            STRINGS,
            "the names of all extensions that this one requires or interacts with"),
        fact("revisionDates", STRINGS, "the dates of the revisions as YYYY-MM-DD, oldest first"),
        fact(
            "acceptedTokens",
            Specs.generic(List.class, names.acceptedTokens()),
            "the tokens that function parameters newly accept"),
        fact(
            "errors",
            Specs.generic(List.class, names.addedError()),
            "the error codes that the extension adds, each with its functions"));
  }

  private MethodSpec fact(String name, TypeName type, String meaning) {
    return Specs.publicMethod(
            name, type, Javadoc.of("Returns %s.", meaning).returns("a new collection"))
        .addStatement("return $T.of(this).$N", names.facts(), name)
        .build();
  }

  private MethodSpec byName() {
    return finder(
            "byName",
            Javadoc.of(
                    "Finds an extension by its name or an alias. As in {@code getExtension}, case"
                        + " does not count.")
                .param("name", "such as {@code OES_texture_float}"))
        .addParameter(String.class, "name")
        .addCode(
            """
            for ($1T extension : values()) {
              if (extension.registryName.equalsIgnoreCase(name)) {
                return $2T.of(extension);
              }
            }
            for ($1T extension : values()) {
              for (String alias : extension.aliases()) {
                if (alias.equalsIgnoreCase(name)) {
                  return $2T.of(extension);
                }
              }
            }
            return $2T.empty();
            """,
            names.extension(),
            Optional.class)
        .build();
  }

  private MethodSpec byNumber() {
    return finder(
            "byNumber",
            Javadoc.of("Finds an extension by its number in the registry.")
                .param("number", "as {@link #number} gives it"))
        .addParameter(int.class, "number")
        .addCode(
            """
            for ($1T extension : values()) {
              if (number >= 0 && extension.number == number) {
                return $2T.of(extension);
              }
            }
            return $2T.empty();
            """,
            names.extension(),
            Optional.class)
        .build();
  }

  private MethodSpec.Builder finder(String name, Javadoc doc) {
    return Specs.publicMethod(
            name,
            Specs.generic(Optional.class, names.extension()),
            doc.returns("empty if it is not among those generated"))
        .addModifiers(STATIC);
  }
}
