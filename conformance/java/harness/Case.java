package harness;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.MapperFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.ObjectReader;
import com.fasterxml.jackson.databind.ObjectWriter;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.databind.cfg.ConfigFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/** A mapper's set-up, values to write with it, and inputs to read. With no inputs, it reads what it wrote. */
public final class Case {
  /** Stands in for the plain write or read of a case. */
  public interface Action<In, Out> {
    Out run(ObjectMapper mapper, In input) throws Exception;
  }

  final String name;
  final List<Object> values = new ArrayList<>();
  final List<String> inputs = new ArrayList<>();
  final Map<String, Consumer<JsonMapper.Builder>> variants = new LinkedHashMap<>();
  Action<Object, String> writing;
  Action<String, Object> reading;

  private final Type type;
  private Consumer<JsonMapper.Builder> setup = builder -> {};
  private UnaryOperator<ObjectWriter> writer = UnaryOperator.identity();
  private UnaryOperator<ObjectReader> reader = UnaryOperator.identity();
  private Class<?> view;

  Case(String name, Type type, boolean declared) {
    this.name = name;
    this.type = type;
    writing = (mapper, value) -> {
      ObjectWriter plain = declared ? mapper.writerFor(mapper.constructType(type)) : mapper.writer();
      return writer.apply(view == null ? plain : plain.withView(view)).writeValueAsString(value);
    };
    reading = (mapper, json) -> adapt(mapper.readerFor(mapper.constructType(type))).readValue(json);
  }

  public Case write(Object value) {
    values.add(value);
    return this;
  }

  /** Adds inputs, in which {@code '} stands for {@code "}. */
  public Case read(String... texts) {
    for (String text : texts) inputs.add(text.replace('\'', '"'));
    return this;
  }

  public Case mapper(Consumer<JsonMapper.Builder> more) {
    setup = setup.andThen(more);
    return this;
  }

  public Case enable(ConfigFeature... features) {
    for (ConfigFeature feature : features) mapper(builder -> configure(builder, feature, true));
    return this;
  }

  public Case disable(ConfigFeature... features) {
    for (ConfigFeature feature : features) mapper(builder -> configure(builder, feature, false));
    return this;
  }

  public Case mixIn(Class<?> target, Class<?> mixIn) {
    return mapper(builder -> builder.addMixIn(target, mixIn));
  }

  /** Reads every input again with one feature switched. */
  public Case variant(ConfigFeature feature, boolean on) {
    variants.put(feature + (on ? " on" : " off"), builder -> configure(builder, feature, on));
    return this;
  }

  public Case view(Class<?> active) {
    view = active;
    return this;
  }

  public Case writer(UnaryOperator<ObjectWriter> change) {
    writer = change;
    return this;
  }

  public Case reader(UnaryOperator<ObjectReader> change) {
    reader = change;
    return this;
  }

  /** Reads each input into a fresh target. */
  public Case updating(Supplier<?> target) {
    return reading((mapper, json) -> adapt(mapper.readerForUpdating(target.get())).readValue(json));
  }

  public Case writing(Action<Object, String> action) {
    writing = action;
    return this;
  }

  public Case reading(Action<String, Object> action) {
    reading = action;
    return this;
  }

  /** Runs on Jackson 3 with its defaults. Of the other settings, only the view applies. */
  public Case jackson3() {
    var three = tools.jackson.databind.json.JsonMapper.builder().build();
    writing((unused, value) -> (view == null ? three.writer() : three.writerWithView(view)).writeValueAsString(value));
    return reading((unused, json) -> {
      var plain = three.readerFor(three.constructType(type));
      return (view == null ? plain : plain.withView(view)).readValue(json);
    });
  }

  ObjectMapper newMapper(Consumer<JsonMapper.Builder> variant) {
    JsonMapper.Builder builder = JsonMapper.builder();
    setup.andThen(variant).accept(builder);
    return builder.build();
  }

  private ObjectReader adapt(ObjectReader plain) {
    return reader.apply(view == null ? plain : plain.withView(view));
  }

  private static void configure(JsonMapper.Builder builder, ConfigFeature feature, boolean on) {
    if (feature instanceof SerializationFeature known) builder.configure(known, on);
    else if (feature instanceof DeserializationFeature known) builder.configure(known, on);
    else builder.configure((MapperFeature) feature, on);
  }
}
