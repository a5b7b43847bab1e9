package dev.khrogen.emit.c;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;
import dev.khrogen.emit.java.Html;
import dev.khrogen.emit.java.JavaLiterals;
import dev.khrogen.emit.java.Javadoc;
import dev.khrogen.emit.plan.CallbackPlan;
import dev.khrogen.emit.plan.ConstantPlan;
import dev.khrogen.emit.plan.Form;
import dev.khrogen.emit.plan.Head;
import dev.khrogen.emit.plan.JavaType;
import dev.khrogen.emit.plan.Shape;
import dev.khrogen.emit.plan.gl.GlPlan;
import dev.khrogen.emit.plan.structs.StructPlan;
import dev.khrogen.emit.plan.structs.StructsPlan;
import dev.khrogen.model.c.Definition;
import dev.khrogen.model.type.Literal;
import java.net.URI;
import java.util.List;
import java.util.Optional;

/** What templates see besides the records of plans: those records with their comments. */
final class Views {
  private Views() {}

  /** A member under its comment. */
  record Documented<T>(Javadoc doc, T item) {}

  /** A constant. */
  record Field(Javadoc doc, JavaType type, String name, String literal) {
    static Field of(ConstantPlan constant, Javadoc doc) {
      return new Field(doc, constant.type(), constant.name(), literal(constant));
    }

    /** Nearly all are ordinary ints, which need not pay for JavaPoet. */
    private static String literal(ConstantPlan constant) {
      Literal value = constant.value().value();
      if (constant.type() == JavaType.Scalar.INT
          && value instanceof Literal.Integral number
          && number.value().bitLength() < Integer.SIZE) {
        return value.spelling();
      }
      TypeName type =
          switch (constant.type().spelling(false)) {
            case "int" -> TypeName.INT;
            case "long" -> TypeName.LONG;
            case "float" -> TypeName.FLOAT;
            case "double" -> TypeName.DOUBLE;
            default -> ClassName.get(String.class);
          };
      return JavaLiterals.of(value, type).orElseThrow().toString();
    }
  }

  /** A class of constants. */
  record Constants(Javadoc doc, String name, List<Field> fields) {}

  /** The methods of one function. */
  record Methods(List<Documented<Head>> heads, List<Documented<Form>> defaults) {}

  /** The interface of a version or an extension. */
  record Interface(
      Javadoc doc, String name, String inRegistry, boolean foreign, List<Methods> functions) {}

  /** A superclass of the implementation. */
  record Part(GlPlan.Part part, String implementation, List<Documented<Form>> extras) {}

  /** A callback, with its own comment and that of its method. */
  record Callback(CallbackPlan plan, Javadoc doc, Javadoc methodDoc) {
    static Callback of(CallbackPlan plan, Optional<URI> page, Javadoc methodDoc) {
      Definition.Callback callback = plan.callback();
      Javadoc doc =
          Javadoc.of("The callback %s.", Html.code(callback.name())).pre(callback.declaration());
      return new Callback(plan, doc.see(page, "Reference page"), methodDoc);
    }
  }

  /** The one class of constants that an API of structs has. */
  record AllConstants(StructsPlan.Constants plan, List<Field> fields) {}

  /** The commands of one level. */
  record Commands(StructsPlan.Commands plan, List<Documented<Form>> methods) {}

  /**
   * The class through which a package calls C.
   *
   * @param dispatches whether calls may have work around them, as those of OpenGL do
   */
  record Downcalls(List<Shape> shapes, boolean dispatches) {}

  /** The public members of one type that an extension brings. */
  record Section(String declaration, List<Field> fields, List<Head> methods) {}

  /** What the site shows of an extension's Java. */
  record Outline(List<Section> sections, List<StructPlan> structs) {}
}
