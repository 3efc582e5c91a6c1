package dev.jpalint.internal.read.files;

import dev.jpalint.internal.model.code.Method;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Follows the arguments of a compiled enum's constants into one field. It knows the instructions
 * that pass constants on, and stops at the first other one: what comes after that stays unknown.
 */
public final class CompiledCodes {
  private static final Object UNKNOWN = new Object();
  private static final int MAX_CALL_DEPTH = 8;

  /** One constant while it is being made. */
  private static final class Instance {
    Object code = UNKNOWN;
  }

  private final String enumName;
  private final String field;
  private final Function<String, @Nullable ClassFile> loader;
  private final Map<String, @Nullable ClassFile> files = new HashMap<>();
  private final Map<String, Object> codes = new HashMap<>();

  public CompiledCodes(
      String enumName, String field, Function<String, @Nullable ClassFile> loader) {
    this.enumName = enumName;
    this.loader = loader;
    this.field = field;
  }

  public Map<String, Object> read() {
    try {
      run(new ClassFile.Reference(enumName, "<clinit>", "()V"), List.of(), 0);
      return codes;
    } catch (IOException | java.util.NoSuchElementException malformed) {
      return Map.of();
    }
  }

  /** Runs a method. A long or a double takes two places among its locals and on its stack. */
  private void run(ClassFile.Reference method, List<Object> locals, int depth) throws IOException {
    ClassFile file = files.computeIfAbsent(method.owner(), loader);
    if (file == null) {
      return;
    }
    ByteBuffer code = ByteBuffer.wrap(file.code(method.name(), method.descriptor()));
    Deque<Object> stack = new ArrayDeque<>();
    boolean known = depth < MAX_CALL_DEPTH;
    while (known && code.hasRemaining()) {
      int opcode = code.get() & 0xFF;
      known = push(opcode, code, file, locals, stack) || act(opcode, code, file, stack, depth);
    }
  }

  private boolean push(
      int opcode, ByteBuffer code, ClassFile file, List<Object> locals, Deque<Object> stack)
      throws IOException {
    switch (opcode) {
      case 1, 11, 12, 13, 34, 35, 36, 37 -> pushUnknown(1, stack); // aconst_null, fconst, fload_n
      case 9, 10, 14, 15, 30, 31, 32, 33, 38, 39, 40, 41 -> pushUnknown(2, stack); // long, double
      case 2, 3, 4, 5, 6, 7, 8 -> stack.push(opcode - 3); // iconst_n
      case 16 -> stack.push((int) code.get()); // bipush
      case 17 -> stack.push((int) code.getShort()); // sipush
      case 18, 19 -> { // ldc, ldc_w
        int index = opcode == 18 ? code.get() & 0xFF : code.getChar();
        stack.push(Objects.requireNonNullElse(file.constant(index), UNKNOWN));
      }
      case 20 -> { // ldc2_w
        code.getChar();
        pushUnknown(2, stack);
      }
      case 21, 25 -> stack.push(local(code.get() & 0xFF, locals)); // iload, aload
      case 22, 23, 24 -> { // lload, fload, dload
        code.get();
        pushUnknown(opcode == 23 ? 1 : 2, stack);
      }
      case 26, 27, 28, 29, 42, 43, 44, 45 -> stack.push(local((opcode - 26) % 4, locals)); // n-th
      case 89 -> stack.push(stack.element()); // dup
      case 178 ->
          pushUnknown(sizeOf(file.reference(code.getChar()).descriptor()), stack); // getstatic
      case 187 -> { // new
        code.getChar();
        stack.push(new Instance());
      }
      default -> {
        return false;
      }
    }
    return true;
  }

  private boolean act(int opcode, ByteBuffer code, ClassFile file, Deque<Object> stack, int depth)
      throws IOException {
    switch (opcode) {
      case 87 -> stack.pop(); // pop
      case 79, 81, 83, 84, 85, 86 -> pop(3, stack); // a store to an array
      case 189, 192 -> code.getChar(); // anewarray, checkcast: one value in, one out
      case 179 -> { // putstatic
        ClassFile.Reference target = file.reference(code.getChar());
        if (pop(sizeOf(target.descriptor()), stack).get(0) instanceof Instance made
            && made.code != UNKNOWN) {
          codes.put(target.name(), made.code);
        }
      }
      case 181 -> { // putfield
        ClassFile.Reference target = file.reference(code.getChar());
        List<Object> operands = pop(1 + sizeOf(target.descriptor()), stack);
        if (target.name().equals(field) && operands.get(0) instanceof Instance made) {
          made.code = operands.get(1) instanceof Instance ? UNKNOWN : operands.get(1);
        }
      }
      case 182, 183, 184 ->
          call(file.reference(code.getChar()), opcode != 184, stack, depth); // invoke
      default -> {
        return false;
      }
    }
    return true;
  }

  private void call(ClassFile.Reference method, boolean hasReceiver, Deque<Object> stack, int depth)
      throws IOException {
    // With each type as one letter, a parameter takes one place, and a long or a double two.
    String shape =
        method.descriptor().replaceAll("\\[*L[^;]+;|\\[+.", "A").replaceAll("[JD]", "AA");
    List<Object> arguments = pop(shape.indexOf(')') - (hasReceiver ? 0 : 1), stack);
    // A constant with a body is of a nested class, whose constructor calls that of the enum.
    if (method.name().equals(Method.CONSTRUCTOR)
        && (method.owner() + "$").startsWith(enumName + "$")) {
      run(method, arguments, depth + 1);
    }
    pushUnknown(sizeOf(method.descriptor().substring(method.descriptor().indexOf(')') + 1)), stack);
  }

  private static int sizeOf(String type) {
    return type.equals("V") ? 0 : type.equals("J") || type.equals("D") ? 2 : 1;
  }

  private static Object local(int index, List<Object> locals) {
    return index < locals.size() ? locals.get(index) : UNKNOWN;
  }

  private static void pushUnknown(int count, Deque<Object> stack) {
    Collections.nCopies(count, UNKNOWN).forEach(stack::push);
  }

  /** Takes values off the stack, and returns them in the order in which they were put there. */
  private static List<Object> pop(int count, Deque<Object> stack) {
    List<Object> values = new ArrayList<>();
    while (values.size() < count) {
      values.add(0, stack.pop());
    }
    return values;
  }
}
