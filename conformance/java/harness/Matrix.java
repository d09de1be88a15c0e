package harness;

import com.fasterxml.jackson.databind.*;
import com.fasterxml.jackson.databind.ser.impl.*;
import harness.MatrixParts.*;
import java.lang.reflect.Field;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.*;

/** Runs the cells that matrix/java.ts generated, and records what each annotation changes. Arguments: CELLS OUT */
public final class Matrix {
  private static final Group DESCRIBER = new Group() {
    @Override public String describe(Object value) {
      if (value instanceof Page page) return "Page:" + page.total + Dump.of(new ArrayList<>(page), this);
      if (value instanceof Table table) return "Table:" + table.total + Dump.of(new LinkedHashMap<>(table), this);
      return null;
    }
  };

  private final ObjectMapper mapper = new ObjectMapper();
  private final Class<?> owner;

  private Matrix(int id, String place, String kind) throws Exception {
    owner = Class.forName("harness.Owner" + id);
    MatrixParts.kind = kind;
    MatrixParts.declared = field("v").getType();
    if (place.startsWith("mix-in")) {
      mapper.addMixIn(place.endsWith("field") ? owner : MatrixParts.declared, Class.forName("harness.Mix" + id));
    }
    mapper.setFilterProvider(
        new SimpleFilterProvider().addFilter("filter", SimpleBeanPropertyFilter.serializeAllExcept("b", "v")));
  }

  public static void main(String[] args) throws Exception {
    Map<String, Map<String, String>> plain = new HashMap<>();
    // By annotation, then by kind and changes: the places.
    Map<String, Map<List<String>, List<String>>> found = new LinkedHashMap<>();
    int id = 0;
    for (String line : Files.readAllLines(Path.of(args[0]))) {
      String[] parts = line.split("\t", -1);
      Matrix cell = new Matrix(id++, parts[1], parts[2]);
      Map<String, String> outcomes = new LinkedHashMap<>();
      for (int i = 3; i < parts.length; i += 2) outcomes.put(parts[i], cell.outcome(parts[i], parts[i + 1]));
      Map<String, String> before = plain.putIfAbsent(parts[1] + " " + parts[2], Map.copyOf(outcomes));
      if (before != null) outcomes.entrySet().removeAll(before.entrySet());
      if (outcomes.isEmpty()) continue;
      found.computeIfAbsent(parts[0], key -> new LinkedHashMap<>())
          .computeIfAbsent(List.of(parts[2], spell(outcomes)), key -> new ArrayList<>())
          .add(parts[1]);
    }
    StringBuilder text = new StringBuilder(id + " cells\n");
    found.forEach((annotation, groups) -> {
      text.append("# ").append(annotation).append('\n');
      groups.forEach((key, places) -> text.append(key.get(0) + " " + String.join(",", places) + key.get(1) + "\n"));
    });
    Files.writeString(Path.of(args[1]), text);
  }

  /** Probes with one outcome are named together. */
  private static String spell(Map<String, String> outcomes) {
    Map<String, StringJoiner> probes = new LinkedHashMap<>();
    outcomes.forEach((probe, outcome) -> probes.computeIfAbsent(outcome, key -> new StringJoiner(",")).add(probe));
    StringBuilder text = new StringBuilder();
    probes.forEach((outcome, names) -> text.append(" | " + names + " " + outcome));
    return text.toString();
  }

  private String outcome(String probe, String input) {
    try {
      return run(probe, input).replaceAll("(Owner|Item|Sub|Box|Builder|Page|Table)\\d+", "$1").replaceAll("\\[B@\\w+", "[B");
    } catch (Exception | StackOverflowError failure) {
      return "!";
    }
  }

  private String run(String probe, String input) throws Exception {
    ObjectReader reader = mapper.readerFor(owner).with(new InjectableValues.Std().addValue("key", MatrixParts.empty()));
    Object full = holding(MatrixParts.full());
    return switch (probe) {
      case "write" -> mapper.writeValueAsString(full);
      case "write-empty" -> mapper.writeValueAsString(holding(MatrixParts.empty()));
      case "write-null" -> mapper.writeValueAsString(holding(null));
      case "write-view" -> mapper.writerWithView(Shown.class).writeValueAsString(full);
      case "write-root" -> mapper.writer(SerializationFeature.WRAP_ROOT_VALUE).writeValueAsString(full);
      // With no annotation, a key is Java's toString, which differs from run to run.
      case "write-key" -> String.valueOf(mapper.writeValueAsString(Map.of(full, 1)).equals("{\"7\":1}"));
      case "read-back" -> state(reader.readValue(mapper.writeValueAsString(full)));
      case "read-view" -> state(reader.withView(Shown.class).readValue(input));
      case "update" -> state(reader.withValueToUpdate(full).readValue(input));
      default -> state(reader.readValue(input));
    };
  }

  private Object holding(Object value) throws Exception {
    Object instance = MatrixParts.make(owner, 1, value);
    if (!owner.isRecord()) field("v").set(instance, value);
    return instance;
  }

  private String state(Object instance) throws Exception {
    if (!owner.isInstance(instance)) return Dump.of(instance, DESCRIBER);
    return Dump.of(field("z").get(instance), DESCRIBER) + " " + Dump.of(field("v").get(instance), DESCRIBER);
  }

  private Field field(String name) throws NoSuchFieldException {
    Field field = owner.getDeclaredField(name);
    field.setAccessible(true);
    return field;
  }
}
