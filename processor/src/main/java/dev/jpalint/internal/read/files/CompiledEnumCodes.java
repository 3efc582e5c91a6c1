package dev.jpalint.internal.read.files;

import dev.jpalint.internal.model.code.Method;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.IntInsnNode;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.LookupSwitchInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TableSwitchInsnNode;
import org.objectweb.asm.tree.analysis.AnalyzerException;
import org.objectweb.asm.tree.analysis.BasicInterpreter;
import org.objectweb.asm.tree.analysis.BasicValue;
import org.objectweb.asm.tree.analysis.Frame;

/**
 * Finds the number or string that each constant of a compiled enum stores in one field. It
 * interprets the static initializer and the constructors, and stops reading a method at its first
 * branch.
 */
public final class CompiledEnumCodes extends BasicInterpreter {
  private static final int MAX_CALL_DEPTH = 8;

  /** An {@code int} or a string that is written in the code. */
  private static final class Literal extends BasicValue {
    final Object value;

    Literal(Object value) {
      super(value instanceof Integer ? Type.INT_TYPE : Type.getType(String.class));
      this.value = value;
    }
  }

  /** An object that is being constructed, with the code that it has been given so far. */
  private static final class Instance extends BasicValue {
    @Nullable Object code;

    Instance() {
      super(Type.getType(Object.class));
    }
  }

  private final String enumName;
  private final String field;
  private final Function<String, @Nullable ClassFile> loader;
  private final Map<String, @Nullable ClassFile> files = new HashMap<>();
  private final Map<String, Object> codes = new HashMap<>();
  private int depth;

  private CompiledEnumCodes(
      String enumName, String field, Function<String, @Nullable ClassFile> loader) {
    super(ASM9);
    this.enumName = enumName;
    this.field = field;
    this.loader = loader;
  }

  /**
   * The code of each constant, by the constant's name. Those whose code is computed are left out.
   *
   * @param loader gives the class file for an internal name, such as {@code shop/Status}
   */
  public static Map<String, Object> read(
      String enumName, String field, Function<String, @Nullable ClassFile> loader) {
    CompiledEnumCodes reader = new CompiledEnumCodes(enumName, field, loader);
    try {
      reader.run(enumName, "<clinit>", "()V", List.of());
      return reader.codes;
    } catch (AnalyzerException | IndexOutOfBoundsException malformed) {
      return Map.of();
    }
  }

  private void run(
      String owner, String name, String descriptor, List<? extends BasicValue> arguments)
      throws AnalyzerException {
    ClassFile file = files.computeIfAbsent(owner, loader);
    MethodNode method = file == null ? null : file.method(name, descriptor).orElse(null);
    if (method == null || depth == MAX_CALL_DEPTH) {
      return;
    }
    Frame<BasicValue> frame = new Frame<>(method.maxLocals, method.maxStack);
    int slot = 0;
    for (BasicValue argument : arguments) {
      frame.setLocal(slot, argument);
      slot += argument.getSize();
    }
    depth++;
    for (AbstractInsnNode instruction : method.instructions) {
      if (leavesStraightPath(instruction)) {
        break;
      } else if (instruction.getType() != AbstractInsnNode.LABEL) {
        frame.execute(instruction, this);
      }
    }
    depth--;
  }

  private static boolean leavesStraightPath(AbstractInsnNode instruction) {
    return instruction instanceof JumpInsnNode
        || instruction instanceof TableSwitchInsnNode
        || instruction instanceof LookupSwitchInsnNode
        || instruction.getOpcode() == RETURN
        || instruction.getOpcode() == ATHROW;
  }

  @Override
  public BasicValue newOperation(AbstractInsnNode instruction) throws AnalyzerException {
    int opcode = instruction.getOpcode();
    if (opcode >= ICONST_M1 && opcode <= ICONST_5) {
      return new Literal(opcode - ICONST_0);
    } else if (instruction instanceof IntInsnNode push) {
      return new Literal(push.operand);
    } else if (instruction instanceof LdcInsnNode load
        && (load.cst instanceof Integer || load.cst instanceof String)) {
      return new Literal(load.cst);
    }
    return opcode == NEW ? new Instance() : super.newOperation(instruction);
  }

  @Override
  public @Nullable BasicValue unaryOperation(AbstractInsnNode instruction, BasicValue value)
      throws AnalyzerException {
    if (instruction.getOpcode() == PUTSTATIC
        && value instanceof Instance constant
        && constant.code != null) {
      codes.put(((FieldInsnNode) instruction).name, constant.code);
    }
    return instruction.getOpcode() == CHECKCAST ? value : super.unaryOperation(instruction, value);
  }

  @Override
  public @Nullable BasicValue binaryOperation(
      AbstractInsnNode instruction, BasicValue target, BasicValue value) throws AnalyzerException {
    if (instruction instanceof FieldInsnNode write
        && write.name.equals(field)
        && target instanceof Instance constant) {
      constant.code = value instanceof Literal literal ? literal.value : null;
    }
    return super.binaryOperation(instruction, target, value);
  }

  @Override
  public @Nullable BasicValue naryOperation(
      AbstractInsnNode instruction, List<? extends BasicValue> arguments) throws AnalyzerException {
    // A constant with a body is an instance of a nested class, whose constructor calls that of the
    // enum.
    if (instruction instanceof MethodInsnNode call
        && call.name.equals(Method.CONSTRUCTOR)
        && (call.owner.equals(enumName) || call.owner.startsWith(enumName + "$"))) {
      run(call.owner, call.name, call.desc, arguments);
    }
    return super.naryOperation(instruction, arguments);
  }
}
