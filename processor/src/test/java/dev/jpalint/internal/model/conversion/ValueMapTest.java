package dev.jpalint.internal.model.conversion;

import static com.google.common.truth.Truth.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class ValueMapTest {
  /**
   * Each row of a unique column holds one value, and moves to the place that a shuffle gives it.
   */
  @Property(seed = "1")
  void stepsNeverPutTwoRowsOnOneValue(
      @ForAll @IntRange(min = 1, max = 12) int size,
      @ForAll @IntRange(max = 3) int added,
      @ForAll long seed) {
    List<String> places =
        new ArrayList<>(IntStream.range(0, size + added).mapToObj(String::valueOf).toList());
    List<String> rows = new ArrayList<>(places.subList(0, size));
    Collections.shuffle(places, new Random(seed));
    List<ValueMap.Move> moves =
        IntStream.range(0, size)
            .mapToObj(i -> new ValueMap.Move("C" + i, String.valueOf(i), places.get(i)))
            .toList();

    for (ValueMap.Step step : new ValueMap(moves, places, false, false).steps()) {
      rows.replaceAll(value -> value.equals(step.from()) ? step.to() : value);
      assertThat(rows).containsNoDuplicates();
    }

    assertThat(rows).isEqualTo(places.subList(0, size));
  }
}
