import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.util.TokenBuffer;
import harness.*;
import java.util.*;

/** Values that are not written by their fields. */
public class Cases extends Group {
  static class Countdown implements Iterable<Integer> {
    public Iterator<Integer> iterator() { return List.of(2, 1).iterator(); }
  }
  static class Sized extends Countdown { public int size = 2; }
  static class Envelope { public TokenBuffer body; }

  static String again(ObjectMapper mapper, String json) throws Exception {
    return mapper.writeValueAsString(mapper.readValue(json, Envelope.class));
  }

  {
    twin("an iterable with no properties is an array", new Countdown()).read("{}");
    twin("an iterable with a property is an object", new Sized());
    reads("a token buffer keeps its tokens", Envelope.class).reading(Cases::again)
        .read("{'body':{'a':[1.50,null,9007199254740993],'a':true}}", "{'body':'text'}", "{'body':null}");
  }
}
