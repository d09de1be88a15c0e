package harness;

import com.fasterxml.jackson.core.type.TypeReference;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** The parent of each group's {@code Cases}, which declares its cases in initializer blocks. */
public abstract class Group {
  final List<Case> cases = new ArrayList<>();

  /** A case that writes {@code value} and reads its class. */
  protected Case twin(String name, Object value) {
    return add(new Case(name, value.getClass(), false)).write(value);
  }

  /** A case that writes {@code value} as a declared type, and reads that type. */
  protected Case twin(String name, Object value, TypeReference<?> type) {
    return add(new Case(name, type.getType(), true)).write(value);
  }

  /** A case with nothing to write. It does not count as a twin. */
  protected Case reads(String name, Type type) {
    return add(new Case(name, type, true));
  }

  /** Override to dump values that {@link Dump} does not know. Null leaves a value to it. */
  protected String describe(Object value) {
    return null;
  }

  /** A mutable list that may hold null. */
  @SafeVarargs
  protected static <T> List<T> list(T... items) {
    return new ArrayList<>(Arrays.asList(items));
  }

  /** A mutable, ordered map of alternating keys and values. */
  @SuppressWarnings("unchecked")
  protected static <K, V> Map<K, V> map(Object... keysAndValues) {
    Map<K, V> map = new LinkedHashMap<>();
    for (int i = 0; i < keysAndValues.length; i += 2) map.put((K) keysAndValues[i], (V) keysAndValues[i + 1]);
    return map;
  }

  protected static <T> T with(T value, Consumer<T> change) {
    change.accept(value);
    return value;
  }

  private Case add(Case added) {
    cases.add(added);
    return added;
  }
}
