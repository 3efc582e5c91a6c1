package dev.jpalint.internal.config;

import static com.google.common.truth.Truth.assertThat;

import java.io.IOException;
import java.io.StringWriter;
import java.util.List;
import java.util.Properties;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;

class ConfigTest {
  @Property(seed = "1", tries = 2000)
  void globsMatchAsTheirRegularExpressionsDo(
      @ForAll @Chars({'a', 'b', '.', '*', '?'}) @StringLength(max = 6) String glob,
      @ForAll @Chars({'a', 'b', '.'}) @StringLength(max = 6) String name) {
    String regex = glob.replace(".", "\\.").replace("?", ".").replace("*", ".*");
    assertThat(new Globs(List.of(glob)).match(name)).isEqualTo(name.matches(regex));
  }

  @Property(seed = "1", tries = 300)
  void propertiesReadBackAsTheJdkWritesThem(
      @ForAll @Chars({'a', '.', '=', ':', ' ', '\\', '#'}) @StringLength(min = 1, max = 8)
          String key,
      @ForAll @Chars({'a', '한', '=', '\\', '#', '!'}) @StringLength(max = 8) String value)
      throws IOException {
    Properties properties = new Properties();
    properties.setProperty(key, value);
    StringWriter text = new StringWriter();
    properties.store(text, null);
    assertThat(
            PropertiesFile.parse(
                TextFile.decode(text.toString().getBytes(java.nio.charset.StandardCharsets.UTF_8))))
        .containsExactly(new PropertiesFile.Entry(key, value, 2));
  }
}
