import com.fasterxml.jackson.annotation.*;
import com.fasterxml.jackson.databind.*;
import harness.*;
import java.util.*;

/** Links between a parent and its children, of which only the parent's side is written. */
public class Cases extends Group {
  static class Car { public String name = "c"; @JsonManagedReference public Engine engine; }
  static class Engine { public int power = 1; @JsonBackReference public Car car; }
  static Car car() { return with(new Car(), o -> o.engine = with(new Engine(), e -> e.car = o)); }
  static class Public {}
  static class Private {}
  static class EngineIsPrivate { @JsonView(Private.class) public Engine engine; }
  static class CarIsPrivate { @JsonView(Private.class) public Car car; }
  static class Merging { @JsonMerge public Engine engine; }
  static class Renaming { @JsonProperty("motor") @JsonAlias("m") public Engine engine; }
  @JsonFormat(shape = JsonFormat.Shape.ARRAY) static class AsArray {}
  {
    twin("a child points back at its parent", car())
        .read("{'engine':{'power':2},'name':'d'}", "{'engine':null}", "{}", "{'engine':{'power':'x'}}");
    twin("a child alone has no parent", car().engine).read("{'power':2}", "{'car':{'name':'d'}}", "{'car':null}");
    twin("the parent replaces a back reference in the input", car())
        .read("{'engine':{'car':{'name':'d'}}}", "{'engine':{'car':5}}");
    twin("back reference × view: a hidden child is not read", car()).mixIn(Car.class, EngineIsPrivate.class)
        .view(Public.class).read("{'engine':{}}");
    twin("back reference × view: a hidden link is set all the same", car()).mixIn(Engine.class, CarIsPrivate.class)
        .view(Public.class);
    twin("back reference × updating: a new child points at the target", car()).updating(Cases::car)
        .read("{'engine':{'power':2}}", "{}");
    twin("back reference × merge: the child is kept", car()).mixIn(Car.class, Merging.class)
        .updating(() -> with(car(), o -> o.engine.power = 5)).read("{'engine':{}}");
    twin("back reference × rename: the link holds under any name", car()).mixIn(Car.class, Renaming.class)
        .read("{'motor':{}}", "{'m':{}}");
    twin("back reference × array shape: the link takes no place", car()).mixIn(Car.class, AsArray.class)
        .mixIn(Engine.class, AsArray.class);
  }

  static class Node {
    public int n = 1;
    @JsonManagedReference public List<Node> children = list();
    @JsonBackReference public Node parent;
  }
  static Node over(Node child) { return with(new Node(), o -> { o.children.add(child); child.parent = o; }); }
  {
    twin("each level of a tree points at the one above", over(over(new Node())))
        .read("{'children':[{'n':2,'children':[{'n':3}]},null,{'n':4}]}", "{'children':null}");
    twin("back reference × single value: a list of one is linked", over(new Node()))
        .enable(DeserializationFeature.ACCEPT_SINGLE_VALUE_AS_ARRAY).read("{'children':{'n':2}}");
  }

  static class Shop {
    @JsonManagedReference("stock") public Set<Item> stock = new LinkedHashSet<>();
    @JsonManagedReference("sale") public Map<String, Item> sale = map();
  }
  static class Item {
    public int n = 1;
    @JsonBackReference("stock") public Shop stockedBy;
    @JsonBackReference("sale") public Shop soldBy;
  }
  {
    twin("a named pair links a set", with(new Shop(), o -> o.stock.add(with(new Item(), i -> i.stockedBy = o))));
    twin("a named pair links a map", with(new Shop(), o -> o.sale.put("k", with(new Item(), i -> i.soldBy = o))))
        .read("{'sale':{'a':{'n':2},'b':null},'stock':[{'n':3}]}");
  }

  static class Twice { @JsonManagedReference public Half left; @JsonManagedReference public Half right; }
  static class Half { public int n = 1; @JsonBackReference public Twice whole; }
  static class Lonely { @JsonManagedReference("other") public Half half; }
  static class Stranger { @JsonManagedReference public Half half; }
  static class Torn { public int n = 1; @JsonBackReference public Car a; @JsonBackReference public Car b; }
  {
    twin("two managed references share one back reference", new Twice()).read("{'left':{},'right':{}}");
    twin("a managed reference needs a back reference of its name", new Lonely()).read("{}");
    twin("a back reference must fit the parent", new Stranger()).read("{}");
    twin("two back references need two names", new Torn()).read("{}");
  }

  static class Book {
    public final String title;
    @JsonManagedReference public List<Page> pages = list();
    @JsonCreator Book(@JsonProperty("title") String title) { this.title = title; }
  }
  static class Page {
    public final int number;
    @JsonBackReference public Book book;
    @JsonCreator Page(@JsonProperty("number") int number) { this.number = number; }
  }
  {
    twin("back reference × creator: children may come before the arguments",
        with(new Book("t"), o -> o.pages.add(with(new Page(1), p -> p.book = o))))
        .read("{'pages':[{'number':2}],'title':'u'}", "{'title':'u','pages':[{'number':2}]}");
  }

  static class Team { public List<Player> players = list(); }
  static class Player { public int n = 1; public Team team; }
  static class TeamMixIn { @JsonManagedReference public List<Player> players; }
  static class PlayerMixIn { @JsonBackReference public Team team; }
  static class CutTeam { @JsonIgnoreProperties("team") public List<Player> players; }
  static class CutPlayer { @JsonIgnoreProperties("players") public Team team; }
  static Team team() { return with(new Team(), o -> o.players.add(with(new Player(), p -> p.team = o))); }
  {
    twin("back reference × mix-in: it brings both sides", team()).mixIn(Team.class, TeamMixIn.class)
        .mixIn(Player.class, PlayerMixIn.class);
    twin("a back reference alone is only left out", team()).mixIn(Player.class, PlayerMixIn.class);
    twin("cycle × ignoring: it is cut from either side", team()).write(team().players.get(0))
        .mixIn(Team.class, CutTeam.class).mixIn(Player.class, CutPlayer.class).read("{'players':[{'n':2,'team':{}}]}");
  }
}
