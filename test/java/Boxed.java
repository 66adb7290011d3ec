// Prints boxed.json. With Lombok's jar: javac -cp lombok.jar Boxed.java && java Boxed
import java.util.*;
import lombok.*;

public class Boxed {
  @EqualsAndHashCode @AllArgsConstructor
  static class Inner { String name; boolean flag; }

  @EqualsAndHashCode @AllArgsConstructor
  static class Row { Inner inner; Float bf; float f; Long bl; List<Double> doubles; Boolean bb; Double bd; short sh; char c; }

  static String text(Object value) { return value == null ? "null" : "\"" + value + "\""; }

  public static void main(String[] args) {
    float[] floats = {0f, -0f, 1f, 0.1f, -2.5f, Float.NaN, Float.MAX_VALUE, Float.MIN_VALUE, Float.NEGATIVE_INFINITY};
    Long[] longs = {null, 0L, -1L, Long.MIN_VALUE, Long.MAX_VALUE, 1234567890123L, 1L << 32};
    Double[] doubles = {null, 0.0, -0.0, Double.NaN, 0.1};
    Boolean[] booleans = {null, true, false};
    StringJoiner rows = new StringJoiner(",\n", "[\n", "\n]");
    for (int i = 0; i < 36; i++) {
      Inner inner = i % 4 == 0 ? null : new Inner("n" + i, i % 2 == 0);
      List<Double> list = i % 6 == 0 ? null : Arrays.asList(doubles).subList(0, i % 6 - 1);
      Row r = new Row(inner, i % 5 == 1 ? null : (Float) floats[(i * 2 + 1) % 9], floats[i % 9], longs[i % 7], list,
          booleans[i % 3], doubles[i % 5], (short) (i * 1999), (char) (i * 1801));
      rows.add("{\"inner\":" + (inner == null ? "null" : "{\"name\":" + text(inner.name) + ",\"flag\":" + inner.flag + "}")
          + ",\"bf\":" + text(r.bf) + ",\"f\":" + text(r.f) + ",\"bl\":" + text(r.bl)
          + ",\"doubles\":" + (list == null ? "null" : Arrays.toString(list.stream().map(Boxed::text).toArray()))
          + ",\"bb\":" + r.bb + ",\"bd\":" + text(r.bd) + ",\"sh\":" + r.sh + ",\"c\":" + (int) r.c
          + ",\"objectsHash\":" + Objects.hash(r.inner, r.bf, r.f, r.bl, r.doubles, r.bb, r.bd, r.sh, r.c)
          + ",\"lombok\":" + r.hashCode() + "}");
    }
    System.out.println(rows);
  }
}
