package dev.pmtool.preprocessor;

/** The two ways in which operators are worked out. Both throw {@link ArithmeticException}. */
enum Arithmetic {
  /** As in #if: values are signed or unsigned, and wrap around. */
  WRAPPING,
  /** As in a size: values are signed, and a result that does not fit is refused. */
  EXACT;

  Operand unary(String operator, Operand value) {
    return switch (operator) {
      case "-" -> binary("-", new Operand(0, value.unsigned()), value);
      case "~" -> new Operand(~value.bits(), value.unsigned());
      case "!" -> Operand.of(!value.isTrue());
      default -> value;
    };
  }

  Operand binary(String operator, Operand left, Operand right) {
    long a = left.bits();
    long b = right.bits();
    boolean unsigned = left.unsigned() || right.unsigned();
    int order = unsigned ? Long.compareUnsigned(a, b) : Long.compare(a, b);
    return switch (operator) {
      case "||" -> Operand.of(a != 0 || b != 0);
      case "&&" -> Operand.of(a != 0 && b != 0);
      case "==" -> Operand.of(order == 0);
      case "!=" -> Operand.of(order != 0);
      case "<" -> Operand.of(order < 0);
      case ">" -> Operand.of(order > 0);
      case "<=" -> Operand.of(order <= 0);
      case ">=" -> Operand.of(order >= 0);
      case "<<", ">>" -> new Operand(shift(left, right, operator.equals("<<")), left.unsigned());
      default -> new Operand(calculate(operator.charAt(0), a, b, unsigned), unsigned);
    };
  }

  private long calculate(char operator, long a, long b, boolean unsigned) {
    boolean exact = this == EXACT;
    return switch (operator) {
      case '|' -> a | b;
      case '^' -> a ^ b;
      case '&' -> a & b;
      case '+' -> exact ? Math.addExact(a, b) : a + b;
      case '-' -> exact ? Math.subtractExact(a, b) : a - b;
      case '*' -> exact ? Math.multiplyExact(a, b) : a * b;
      case '%' -> unsigned ? Long.remainderUnsigned(a, b) : a % b;
      default -> {
        if (exact && b == -1) {
          yield Math.negateExact(a);
        }
        yield unsigned ? Long.divideUnsigned(a, b) : a / b;
      }
    };
  }

  /** Like gcc, takes a negative count as a shift the other way. */
  private long shift(Operand value, Operand count, boolean leftwards) {
    boolean reversed = !count.unsigned() && count.bits() < 0;
    long distance = reversed ? -count.bits() : count.bits();
    boolean allOut = Long.compareUnsigned(distance, Long.SIZE) >= 0;
    long bits = value.bits();
    long result;
    if (leftwards != reversed) {
      result = allOut ? 0 : bits << distance;
    } else if (value.unsigned()) {
      result = allOut ? 0 : bits >>> distance;
    } else {
      result = bits >> (allOut ? Long.SIZE - 1 : distance);
    }
    if (this == EXACT && (reversed || (leftwards && result >> distance != bits))) {
      throw new ArithmeticException();
    }
    return result;
  }
}
