package dev.khrogen.emit.texture;

import com.palantir.javapoet.CodeBlock;
import dev.khrogen.model.texture.Formula;
import dev.khrogen.model.texture.WholeFormula;

/** Writes a formula as a Java expression over the longs {@code width} and {@code height}. */
final class FormulaCode {
  private FormulaCode() {}

  static CodeBlock of(WholeFormula whole) {
    return code(whole.formula(), whole, false);
  }

  private static CodeBlock code(Formula formula, WholeFormula whole, boolean isOperand) {
    if (formula instanceof Formula.Rounded rounded) {
      return code(rounded.value(), whole, isOperand);
    }
    if (!(formula instanceof Formula.Binary binary)) {
      return CodeBlock.of(
          "$L$L", formula.spelling(), formula instanceof Formula.Literal ? "L" : "");
    }
    boolean floors =
        binary.operator() == Formula.Operator.DIVIDED && !whole.isNonNegative(binary.left());
    if (floors || binary.operator().isFunction()) {
      return CodeBlock.of(
          "$T.$L($L, $L)",
          Math.class,
          floors ? "floorDiv" : binary.operator().symbol(),
          code(binary.left(), whole, false),
          code(binary.right(), whole, false));
    }
    boolean chain =
        binary.left() instanceof Formula.Binary left && left.operator() == binary.operator();
    return CodeBlock.of(
        isOperand ? "($L $L $L)" : "$L $L $L",
        code(binary.left(), whole, !chain),
        binary.operator().symbol(),
        code(binary.right(), whole, true));
  }
}
