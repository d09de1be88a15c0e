package harness;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.tools.ToolProvider;

/** Compiles and records groups, each in a class loader of its own. Arguments: GROUPS_FOLDER OUT_FOLDER GROUP… */
public final class Recorder {
  private static final Pattern PACKAGE = Pattern.compile("^package ([\\w.]+);", Pattern.MULTILINE);

  public static void main(String[] args) throws Exception {
    Path out = Path.of(args[1]);
    for (int i = 2; i < args.length; i++) {
      Path source = Path.of(args[0], args[i], "Cases.java");
      Path classes = Files.createDirectories(out.resolve(args[i]));
      compile(source, classes);
      try (var loader = new URLClassLoader(new URL[] {classes.toUri().toURL()})) {
        // Jackson resolves class names through the context loader.
        Thread.currentThread().setContextClassLoader(loader);
        Group group = (Group) loader.loadClass(className(source)).getConstructor().newInstance();
        Files.writeString(out.resolve(args[i] + ".txt"), Recording.of(group));
      }
    }
  }

  private static void compile(Path source, Path classes) {
    String[] options = {"-encoding", "UTF-8", "-proc:none", "-d", classes.toString(), source.toString()};
    if (ToolProvider.getSystemJavaCompiler().run(null, null, null, options) != 0) System.exit(1);
  }

  private static String className(Path source) throws IOException {
    Matcher declared = PACKAGE.matcher(Files.readString(source));
    return declared.find() ? declared.group(1) + ".Cases" : "Cases";
  }
}
