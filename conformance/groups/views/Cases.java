import com.fasterxml.jackson.annotation.*;
import com.fasterxml.jackson.annotation.JsonFormat.Shape;
import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.databind.*;
import com.fasterxml.jackson.databind.ser.impl.*;
import harness.*;
import java.util.*;

/** Views and filters, which choose properties for one call. */
public class Cases extends Group {
  static class Public {}
  static class Staff extends Public {}
  static class Audit {}

  static class User {
    public int id = 1;
    @JsonView(Public.class) public String name = "a";
    @JsonView({Staff.class, Audit.class}) @JsonAlias("pay") public int salary = 2;
  }
  static final String ALL = "{'id':5,'name':'b','salary':6}";
  {
    twin("with no view, everything shows", new User()).read(ALL);
    twin("a view hides the others' properties", new User()).view(Public.class).read(ALL, "{'salary':{'x':[]}}");
    twin("a view shows its parent's properties", new User()).view(Staff.class).read(ALL);
    twin("a property can be in two views", new User()).view(Audit.class).read(ALL);
    twin("DEFAULT_VIEW_INCLUSION off", new User()).view(Public.class).disable(MapperFeature.DEFAULT_VIEW_INCLUSION)
        .read(ALL);
    twin("FAIL_ON_UNEXPECTED_VIEW_PROPERTIES", new User()).view(Public.class)
        .enable(DeserializationFeature.FAIL_ON_UNEXPECTED_VIEW_PROPERTIES).read("{'name':'b'}", ALL);
    twin("view × alias: an alias does not get past the view", new User()).view(Public.class).read("{'pay':6}");
    twin("view × containers: it reaches every element", map("k", list(new User())),
        new TypeReference<Map<String, List<User>>>() {}).view(Public.class).read("{'k':[" + ALL + "]}");
  }

  @JsonView(Staff.class) static class Payslip { public int gross = 1; @JsonView(Public.class) public int month = 2; }
  { twin("a class's view is its properties' default", new Payslip()).view(Public.class).read("{'gross':5,'month':6}"); }

  record Hire(String name, @JsonView(Staff.class) Integer salary) {}
  {
    twin("view × creator: a hidden argument is absent", new Hire("a", 1)).view(Public.class)
        .read("{'salary':6,'name':'b'}");
  }

  static class Card { @JsonUnwrapped public User user = new User(); }
  { twin("view × unwrapped: it reaches inner properties", new Card()).view(Public.class).read(ALL); }

  @JsonFormat(shape = Shape.ARRAY) static class Line { @JsonView(Staff.class) public int a = 1; public int b = 2; }
  { twin("view × array shape: a hidden place is null", new Line()).view(Public.class).read("[5,6]"); }

  {
    twin("view × updating: a hidden property keeps its value", new User()).view(Public.class)
        .updating(() -> with(new User(), u -> u.salary = 9)).read(ALL);
  }

  Case filtered(String name, Object value, SimpleBeanPropertyFilter filter) {
    return twin(name, value).writer(w -> w.with(new SimpleFilterProvider().addFilter("f", filter)));
  }
  @JsonFilter("f") static class Doc {
    public int docId = 1;
    public int size = 2;
    @JsonView(Staff.class) public int cost = 3;
  }
  {
    filtered("filterOutAllExcept keeps those named", new Doc(), SimpleBeanPropertyFilter.filterOutAllExcept("size"));
    filtered("serializeAllExcept drops those named", new Doc(), SimpleBeanPropertyFilter.serializeAllExcept("size"));
    twin("a filter that was not given is the program's fault", new Doc()).read("{'size':5}");
    filtered("filter × view: both must let a property through", new Doc(),
        SimpleBeanPropertyFilter.serializeAllExcept("size")).view(Public.class);
    filtered("filter × naming: it sees JSON names", new Doc(), SimpleBeanPropertyFilter.filterOutAllExcept("doc_id"))
        .mapper(m -> m.propertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE));
  }

  static class Folder {
    @JsonFilter("f") public User owner = new User();
    @JsonFilter("f") public Map<String, Integer> sizes = map("id", 1, "other", 2);
  }
  { filtered("a property filters its object or map", new Folder(), SimpleBeanPropertyFilter.filterOutAllExcept("id")); }
}
