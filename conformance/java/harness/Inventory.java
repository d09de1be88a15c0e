package harness;

import java.io.File;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;

/** Lists each annotation, annotation element and feature of the Jacksons on the class path, with the versions that have it. */
public final class Inventory {
  private final Map<String, Set<String>> versions = new TreeMap<>();

  public static void main(String[] args) throws Exception {
    Inventory inventory = new Inventory();
    for (String entry : System.getProperty("java.class.path").split(File.pathSeparator)) {
      if (entry.endsWith(".jar")) inventory.addJar(entry);
    }
    List<String> lines = new ArrayList<>();
    inventory.versions.forEach((name, in) -> lines.add(name + " " + String.join(",", in)));
    Files.writeString(Path.of(args[0]), String.join("\n", lines) + "\n");
  }

  private void addJar(String path) throws Exception {
    try (JarFile jar = new JarFile(path)) {
      for (JarEntry entry : Collections.list(jar.entries())) {
        String file = entry.getName();
        if (!file.matches("(com/fasterxml|tools)/jackson/[\\w/$]+\\.class")) continue;
        String name = file.substring(0, file.length() - ".class".length()).replace('/', '.');
        addClass(Class.forName(name, false, Inventory.class.getClassLoader()));
      }
    }
  }

  private void addClass(Class<?> type) {
    if (!Modifier.isPublic(type.getModifiers())) return;
    String name = type.getName().substring(type.getPackageName().length() + 1).replace('$', '.');
    if (type.isAnnotation()) {
      add(type, "@" + name);
      for (Method element : type.getDeclaredMethods()) add(type, "@" + name + "(" + element.getName() + ")");
    } else if (type.isEnum() && name.endsWith("Feature")) {
      for (Object constant : type.getEnumConstants()) add(type, name + "." + ((Enum<?>) constant).name());
    }
  }

  private void add(Class<?> owner, String name) {
    Set<String> in = versions.computeIfAbsent(name, key -> new TreeSet<>());
    boolean isThree = owner.getName().startsWith("tools.");
    if (!isThree) in.add("2");
    // The two versions share one jar of annotations.
    if (isThree || owner.getPackageName().equals("com.fasterxml.jackson.annotation")) in.add("3");
  }
}
