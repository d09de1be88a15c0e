import com.fasterxml.jackson.annotation.*;
import com.fasterxml.jackson.databind.annotation.*;
import harness.*;

/** Routes by which Jackson lets a hidden property through. */
public class Cases extends Group {
  static class Locker { public String label = "a", pin = "secret"; }
  @JsonIgnoreProperties("pin")
  static class Room { @JsonUnwrapped public Locker locker = new Locker(); }
  { twin("a key that a class ignores is not written from a value that it unwraps", new Room()).read("{'pin':'x'}"); }

  @JsonDeserialize(builder = UserBuilder.class)
  @JsonIgnoreProperties("role")
  static class User {
    @JsonProperty(access = JsonProperty.Access.READ_ONLY) public int id = 1;
    public String role = "user";
  }
  @JsonIgnoreProperties(ignoreUnknown = true)
  static class UserBuilder {
    private final User user = new User();
    @JsonProperty("id") public UserBuilder withId(int id) { user.id = id; return this; }
    public UserBuilder withRole(String role) { user.role = role; return this; }
    public User build() { return user; }
  }
  { twin("a builder's annotations do not undo what its class hides", new User()).read("{'id':9}", "{'role':'admin'}"); }
}
