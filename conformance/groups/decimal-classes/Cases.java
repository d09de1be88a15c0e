import com.fasterxml.jackson.annotation.*;
import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.databind.*;
import harness.*;
import java.math.BigDecimal;
import java.util.*;

/** BigDecimal, for which a decimal library's class stands. Such a class has no scale, so a dump shows none. */
public class Cases extends Group {
  @Override protected String describe(Object value) {
    if (!(value instanceof BigDecimal decimal)) return null;
    BigDecimal bare = decimal.stripTrailingZeros();
    return "Decimal(" + (bare.scale() < -100 ? bare.toString() : bare.toPlainString()) + ")";
  }

  static BigDecimal of(String digits) { return new BigDecimal(digits); }

  static List<BigDecimal> all(String digits) { return Arrays.stream(digits.split(" ")).map(Cases::of).toList(); }

  static final TypeReference<List<BigDecimal>> LIST = new TypeReference<>() {};
  static class Price { public BigDecimal net = of("19.99"); }
  {
    twin("every digit is kept", all("0 -0 7 -1.5 100 0.000001 0.0000001 -1.25E-9 1E+21 1.5E+40 100000000000000000000"
        + " 123456789012345678901234567890.123456789012345678901"), LIST);
    twin("coercions", new Price())
        .read("{'net':2.50}", "{'net':-0.0}", "{'net':1e3}", "{'net':'2.5'}", "{'net':' +.5 '}", "{'net':''}", "{'net':null}",
            "{'net':'NaN'}", "{'net':'Infinity'}", "{'net':'0x10'}", "{'net':'1_000'}", "{'net':true}", "{'net':[1.5]}", "{'net':{}}")
        .variant(MapperFeature.ALLOW_COERCION_OF_SCALARS, false)
        .variant(DeserializationFeature.UNWRAP_SINGLE_VALUE_ARRAYS, true);
    twin("WRITE_BIGDECIMAL_AS_PLAIN", all("1E+30 1.5E-10 2.5"), LIST).enable(SerializationFeature.WRITE_BIGDECIMAL_AS_PLAIN);
    twin("a plain decimal has a longest length", of("1E+10001")).enable(SerializationFeature.WRITE_BIGDECIMAL_AS_PLAIN).read("1");
    twin("keys", map(of("1.5"), 1, of("1E-9"), 2), new TypeReference<Map<BigDecimal, Integer>>() {})
        .read("{'2.50':1,'1e3':2}", "{'x':1}", "{'NaN':1}");
  }

  static class Quoted {
    @JsonFormat(shape = JsonFormat.Shape.STRING) public BigDecimal one = of("1.5E-10");
    @JsonFormat(shape = JsonFormat.Shape.STRING) public List<BigDecimal> many = all("1.5 200");
  }
  {
    twin("Shape.STRING", new Quoted());
    twin("Shape.STRING × WRITE_BIGDECIMAL_AS_PLAIN: plain digits in a string", new Quoted())
        .enable(SerializationFeature.WRITE_BIGDECIMAL_AS_PLAIN);
  }

  static class Sparse {
    @JsonInclude(JsonInclude.Include.NON_EMPTY) public BigDecimal nonEmpty = of("0");
    @JsonInclude(JsonInclude.Include.NON_DEFAULT) public BigDecimal nonDefault = of("0");
    @JsonSetter(nulls = Nulls.AS_EMPTY) public BigDecimal filled = of("1");
  }
  @JsonInclude(JsonInclude.Include.NON_DEFAULT)
  static class Rates { public BigDecimal same = of("0.2"); public BigDecimal changed = of("0.2"); }
  {
    twin("zero is not left out, and is the empty value", new Sparse()).read("{'filled':null}");
    twin("NON_DEFAULT on a class compares with the initial value", with(new Rates(), rates -> rates.changed = of("0.3")));
    twin("the scale is not kept", all("2.50 0.00 1E+3"), LIST).read("[2.50]");
  }
}
