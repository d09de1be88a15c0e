import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.ObjectReader;
import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.nio.file.Files;
import java.nio.file.Path;

/** Answers each line "read MS" or "write MS" by doing that job for so long, and prints the milliseconds of one call. */
public class Timed {
  static volatile Object sink;

  public static void main(String[] args) throws Exception {
    byte[] bytes = Files.readAllBytes(Path.of(args[0]));
    ObjectMapper mapper = new ObjectMapper().setDefaultPropertyInclusion(JsonInclude.Include.NON_NULL);
    ObjectReader reader = mapper.readerFor(Model.ROOT);
    Object value = reader.readValue(bytes);

    BufferedReader requests = new BufferedReader(new InputStreamReader(System.in));
    for (String line; (line = requests.readLine()) != null; ) {
      boolean reading = line.startsWith("read");
      long span = Long.parseLong(line.split(" ")[1]) * 1_000_000;
      long start = System.nanoTime();
      long calls = 0;
      do {
        sink = reading ? reader.readValue(bytes) : mapper.writeValueAsBytes(value);
        calls++;
      } while (System.nanoTime() - start < span);
      System.out.println((System.nanoTime() - start) / 1e6 / calls);
    }
  }
}
