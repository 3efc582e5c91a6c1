package dev.jpalint.internal.read.files;

import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The constants and the bytecode in a class file, which no compiler API shows. */
public final class ClassFile {
  /** A field or a method that the code refers to. */
  record Reference(String owner, String name, String descriptor) {}

  /** An entry of the constant pool that points to one or two others. */
  private record Link(int first, int second) {}

  private final Map<Integer, Object> pool = new HashMap<>();
  private final Map<String, byte[]> codeByMethod = new HashMap<>();
  private final List<String> fields;

  public ClassFile(byte[] bytes) throws IOException {
    DataInputStream in = new DataInputStream(new ByteArrayInputStream(bytes));
    in.skipNBytes(8); // The magic number and the version.
    readPool(in);
    in.skipNBytes(6); // The access flags, the class and its superclass.
    in.skipNBytes(2L * in.readUnsignedShort()); // The interfaces.
    fields = readMembers(in);
    readMembers(in);
  }

  private void readPool(DataInputStream in) throws IOException {
    for (int index = 1, count = in.readUnsignedShort(); index < count; index++) {
      int tag = in.readUnsignedByte();
      switch (tag) {
        case 1 -> pool.put(index, in.readUTF());
        case 3 -> pool.put(index, in.readInt());
        case 4, 17, 18 -> in.skipNBytes(4); // A float, or something dynamic.
        case 5, 6 -> {
          in.skipNBytes(8); // A long or a double, which takes two entries.
          index++;
        }
        case 7, 8, 16, 19, 20 -> pool.put(index, new Link(in.readUnsignedShort(), 0));
        case 9, 10, 11, 12 ->
            pool.put(index, new Link(in.readUnsignedShort(), in.readUnsignedShort()));
        case 15 -> in.skipNBytes(3); // A method handle.
        default -> throw new IOException("unknown constant " + tag);
      }
    }
  }

  private List<String> readMembers(DataInputStream in) throws IOException {
    List<String> names = new ArrayList<>();
    for (int members = in.readUnsignedShort(); members > 0; members--) {
      in.skipNBytes(2); // The access flags.
      String name = text(in.readUnsignedShort());
      names.add(name);
      String signature = name + text(in.readUnsignedShort());
      for (int attributes = in.readUnsignedShort(); attributes > 0; attributes--) {
        boolean isCode = text(in.readUnsignedShort()).equals("Code");
        DataInputStream content =
            new DataInputStream(new ByteArrayInputStream(in.readNBytes(in.readInt())));
        if (isCode) {
          content.skipNBytes(4); // The sizes of the stack and of the locals.
          codeByMethod.put(signature, content.readNBytes(content.readInt()));
        }
      }
    }
    return names;
  }

  /** The names of the fields, in the order of the source. */
  public List<String> fields() {
    return fields;
  }

  /** The instructions of a method; none if there is no such method. */
  byte[] code(String method, String descriptor) {
    return codeByMethod.getOrDefault(method + descriptor, new byte[0]);
  }

  /** The integer or the text of an entry; null for any other constant. */
  @Nullable Object constant(int index) {
    return pool.get(pool.get(index) instanceof Link link ? link.first() : index);
  }

  Reference reference(int index) throws IOException {
    if (pool.get(index) instanceof Link member
        && pool.get(member.second()) instanceof Link signature) {
      return new Reference(text(member.first()), text(signature.first()), text(signature.second()));
    }
    throw new IOException("constant " + index + " is no reference");
  }

  private String text(int index) throws IOException {
    if (constant(index) instanceof String text) {
      return text;
    }
    throw new IOException("constant " + index + " is no text");
  }
}
