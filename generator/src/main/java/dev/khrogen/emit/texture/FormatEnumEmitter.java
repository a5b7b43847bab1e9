package dev.khrogen.emit.texture;

import static javax.lang.model.element.Modifier.PUBLIC;
import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.khrogen.emit.java.JavaLiterals;
import dev.khrogen.emit.java.Javadoc;
import dev.khrogen.emit.java.Specs;
import dev.khrogen.emit.java.ValueClass;
import dev.khrogen.model.texture.Footprint;
import dev.khrogen.model.texture.TextureFormat;
import dev.khrogen.model.texture.WholeFormula;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Emits the enum of compressed formats, with each format's formula as plain arithmetic. */
final class FormatEnumEmitter {
  private static final ClassName STRING = ClassName.get(String.class);

  private final ClassName name;
  private final List<WholeFormula> formulas = new ArrayList<>();

  FormatEnumEmitter(ClassName name) {
    this.name = name;
  }

  TypeSpec emit(List<TextureEmitter.Entry> entries) {
    TypeSpec.Builder type =
        TypeSpec.enumBuilder(name)
            .addModifiers(PUBLIC)
            .addJavadoc(
                Javadoc.of("The compressed texture formats, and the sizes of their images.")
                    .paragraph("{@link TextureValidator} checks a whole upload.")
                    .build());
    Set<String> added = new HashSet<>();
    entries.stream()
        .filter(entry -> added.add(entry.constant()))
        .forEach(entry -> type.addEnumConstant(entry.constant(), constant(entry)));
    return new ValueClass(type)
        .component(
            TypeName.INT, "value", "the GL value", "what an upload takes as its internal format")
        .component(
            STRING,
            "extension",
            "the extension that defines the format",
            "the name to pass to getExtension")
        .component(
            TypeName.INT,
            "blockWidth",
            "the width of a block: of the largest image that takes no more bytes than one pixel",
            "in pixels")
        .component(TypeName.INT, "blockHeight", "the height of a block", "in pixels")
        .component(TypeName.INT, "blockBytes", "the size of a block", "in bytes")
        .component(
            TypeName.BOOLEAN,
            "isSrgb",
            "whether the colors are sRGB",
            "true if sampling converts them to linear ones")
        .field(TypeName.INT, "formula")
        .field(TypeName.BOOLEAN, "countsBlocks")
        .finish()
        .addMethod(byValue())
        .addMethods(byteLengths())
        .addMethod(mipChain())
        .addMethod(
            MethodSpec.methodBuilder("countsBlocks")
                .addJavadoc(
                    Javadoc.of(
                            "Returns whether the size is always the number of blocks times their"
                                + " bytes.")
                        .build())
                .returns(boolean.class)
                .addStatement("return countsBlocks")
                .build())
        .addMethod(size())
        .build();
  }

  private TypeSpec constant(TextureEmitter.Entry entry) {
    TextureFormat format = entry.format();
    Footprint block = format.footprint();
    WholeFormula whole = WholeFormula.of(format.size()).orElseThrow();
    if (!formulas.contains(whole)) {
      formulas.add(whole);
    }
    Javadoc doc =
        Javadoc.of(
                block.tiled()
                    ? "Blocks of %sx%s pixels in %s bytes, from %s."
                    : "At least %sx%s pixels in %s bytes, from %s.",
                block.width(),
                block.height(),
                block.bytes(),
                entry.extension().name())
            .pre(format.size().spelling())
            .see(entry.extension().listing().link(), entry.extension().name() + " specification");
    return TypeSpec.anonymousClassBuilder(
            "$L,$W$S,$W$L, $L, $L, $L, $L, $L",
            JavaLiterals.intOf(format.token()),
            entry.extension().name(),
            block.width(),
            block.height(),
            block.bytes(),
            format.isSrgb(),
            formulas.indexOf(whole),
            block.isCountedBy(whole))
        .addJavadoc(doc.build())
        .build();
  }

  private MethodSpec byValue() {
    return Specs.publicMethod(
            "byValue",
            Specs.generic(Optional.class, name),
            Javadoc.of("Finds a format by its GL value.")
                .param("value", "as in a KTX header")
                .returns("empty if it is not among those generated"))
        .addModifiers(STATIC)
        .addParameter(int.class, "value")
        .addCode(
            """
            for ($1T format : values()) {
              if (format.value == value) {
                return $2T.of(format);
              }
            }
            return $2T.empty();
            """,
            name,
            Optional.class)
        .build();
  }

  private static MethodSpec.Builder sizeMethod(String method, Javadoc doc, String... more) {
    doc.param("width", "in pixels").param("height", "in pixels");
    Stream.of(more).forEach(parameter -> doc.param(parameter, "the number of %s", parameter));
    doc.returns("in bytes")
        .throwsIf(IllegalArgumentException.class, "if an argument is negative")
        .throwsIf(ArithmeticException.class, "if the size is too large for 64-bit arithmetic");
    MethodSpec.Builder builder =
        Specs.publicMethod(method, TypeName.LONG, doc)
            .addParameter(int.class, "width")
            .addParameter(int.class, "height");
    Stream.of(more).forEach(parameter -> builder.addParameter(int.class, parameter));
    return builder;
  }

  private static List<MethodSpec> byteLengths() {
    return List.of(
        sizeMethod("byteLength", Javadoc.of("Returns the size of one level."))
            .addStatement("return byteLength(width, height, 1)")
            .build(),
        sizeMethod(
                "byteLength",
                Javadoc.of("Returns the size of one level of an array or a 3D texture."),
                "layers")
            .addCode(
                """
                if ((width | height | layers) < 0) {
                  throw new IllegalArgumentException("negative size: " + width + "x" + height + "x" + layers);
                }
                long layer = size(width, height);
                if (layer < 0 || (layers > 1 && layer > Long.MAX_VALUE / layers)) {
                  throw new ArithmeticException("too large: " + width + "x" + height + "x" + layers);
                }
                return layer * layers;
                """)
            .build());
  }

  private static MethodSpec mipChain() {
    return sizeMethod(
            "mipChainByteLength",
            Javadoc.of("Returns the size of all levels together, from this one down to 1x1."))
        .addCode(
            """
            long total = byteLength(width, height);
            for (int w = width, h = height; w > 0 && h > 0 && (w > 1 || h > 1); ) {
              w = Math.max(1, w / 2);
              h = Math.max(1, h / 2);
              total += byteLength(w, h);
              if (total < 0) {
                throw new ArithmeticException("too large: " + width + "x" + height);
              }
            }
            return total;
            """)
        .build();
  }

  private MethodSpec size() {
    MethodSpec.Builder method =
        MethodSpec.methodBuilder("size")
            .addJavadoc(
                Javadoc.of(
                        "Returns the size for sides that are not negative, or -1 where it could"
                            + " overflow.")
                    .build())
            .returns(long.class)
            .addParameter(long.class, "width")
            .addParameter(long.class, "height")
            .beginControlFlow("switch (formula)");
    for (int i = 0; i < formulas.size(); i++) {
      WholeFormula whole = formulas.get(i);
      CodeBlock guard =
          whole.maxSide() == Integer.MAX_VALUE
              ? CodeBlock.of("")
              : CodeBlock.of("(width | height) > $L ? -1 : ", whole.maxSide());
      method.addStatement("case $L: return $L$L", i, guard, FormulaCode.of(whole));
    }
    return method
        .addStatement("default: throw new $T(this)", AssertionError.class)
        .endControlFlow()
        .build();
  }
}
