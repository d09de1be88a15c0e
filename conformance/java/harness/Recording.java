package harness;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;

/** Runs a group and lays the results out as text, which harness/recording.ts parses. */
final class Recording {
  private static final String ARROW = " → ";
  private static final String NEWLINE = "␤";

  private final StringBuilder text = new StringBuilder("Written by conformance/record.mjs. Do not edit.\n");
  private final Group group;

  private Recording(Group group) {
    this.group = group;
  }

  static String of(Group group) throws Exception {
    Recording recording = new Recording(group);
    for (Case each : group.cases) recording.add(each);
    return recording.text.toString();
  }

  private void add(Case each) throws Exception {
    text.append("\n# ").append(each.name).append('\n');
    if (!each.variants.isEmpty()) {
      text.append("variants ").append(String.join(", ", each.variants.keySet())).append('\n');
    }
    ObjectMapper mapper = each.newMapper(builder -> {});
    List<String> written = new ArrayList<>();
    for (Object value : each.values) {
      String dump = Dump.of(value, group);
      String json = outcome(each, () -> each.writing.run(mapper, value), false);
      line("write " + dump, json);
      if (!json.startsWith("!")) written.add(json);
    }
    for (String input : each.inputs.isEmpty() ? written : each.inputs) {
      String usual = read(each, mapper, input);
      line("read " + input, usual);
      for (var variant : each.variants.entrySet()) {
        String varied = read(each, each.newMapper(variant.getValue()), input);
        if (!varied.equals(usual)) line("    with " + variant.getKey(), varied);
      }
    }
  }

  private String read(Case each, ObjectMapper mapper, String input) {
    return outcome(each, () -> Dump.of(each.reading.run(mapper, input), group), true);
  }

  private static String outcome(Case each, Callable<String> action, boolean reading) {
    try {
      return action.call();
    } catch (Exception thrown) {
      String failure = Failure.of(thrown, reading);
      if (failure == null) throw new IllegalStateException("The case \"" + each.name + "\" is broken.", thrown);
      return failure;
    }
  }

  private void line(String step, String outcome) {
    text.append(escape(step)).append(ARROW).append(escape(outcome)).append('\n');
  }

  private static String escape(String part) {
    if (part.contains(ARROW) || part.contains(NEWLINE)) {
      throw new IllegalArgumentException("Recordings reserve" + ARROW + "and " + NEWLINE + ": " + part);
    }
    return part.replace(System.lineSeparator(), "\n").replace("\n", NEWLINE);
  }
}
