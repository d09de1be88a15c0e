package harness;

import com.fasterxml.jackson.databind.JsonMappingException;
import java.util.List;
import java.util.stream.Collectors;

/** Names the Pollock error that stands for an exception of Jackson 2 or 3. Messages are never looked at. */
final class Failure {
  /** Returns {@code !Name} or {@code !Name at /path}, or null if the exception is not Jackson's. */
  static String of(Throwable thrown, boolean reading) {
    // convertValue wraps its failures.
    if (thrown instanceof IllegalArgumentException && thrown.getCause() != null) thrown = thrown.getCause();
    if (!is(thrown, "JacksonException")) return null;
    if (is(thrown, "InvalidDefinitionException")) return "!InvalidDefinitionError";
    // No input can mend a missing injectable. Jackson has spelled this class's name in two ways.
    if (thrown.getClass().getSimpleName().startsWith("MissingInjectableValue")) return "!InvalidDefinitionError";
    // Containers wrap what the parser throws, to add a path.
    for (Throwable cause = thrown; cause != null; cause = cause.getCause()) {
      if (is(cause, "StreamConstraintsException")) return "!StreamConstraintsError";
      if (is(cause, "StreamReadException") && !is(cause, "InputCoercionException")) return "!JsonParseError";
    }
    String path = path(thrown).stream().map(segment -> "/" + segment).collect(Collectors.joining());
    return "!" + mappingKind(thrown, reading) + (path.isEmpty() ? "" : " at " + path);
  }

  private static String mappingKind(Throwable thrown, boolean reading) {
    if (is(thrown, "UnrecognizedPropertyException")) return "UnrecognizedPropertyError";
    if (is(thrown, "InvalidTypeIdException")) return "InvalidTypeIdError";
    if (is(thrown, "UnresolvedForwardReference")) return "UnresolvedReferenceError";
    // Pollock also blames the input for an overflow, and for a throw from a creator or setter.
    return reading ? "MismatchedInputError" : "JsonMappingError";
  }

  private static List<String> path(Throwable thrown) {
    if (thrown instanceof JsonMappingException two) {
      return two.getPath().stream().map(step -> segment(step.getFieldName(), step.getIndex())).toList();
    }
    if (thrown instanceof tools.jackson.core.JacksonException three) {
      return three.getPath().stream().map(step -> segment(step.getPropertyName(), step.getIndex())).toList();
    }
    return List.of();
  }

  private static String segment(String name, int index) {
    return name == null ? String.valueOf(index) : name;
  }

  /** Goes by simple name, which the two Jacksons share. */
  private static boolean is(Throwable thrown, String simpleName) {
    for (Class<?> type = thrown.getClass(); type != null; type = type.getSuperclass()) {
      if (type.getSimpleName().equals(simpleName)) return true;
    }
    return false;
  }
}
