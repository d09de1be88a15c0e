import { ArrayNode, type JsonNode, ObjectNode } from "@pollock/core";
import { missingNode, nodeOf, readNode } from "@pollock/core/internal";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { parserOn, thrown, tree } from "./support.js";

test("a tree keeps digits and the order of keys, and the last of a repeated key", () => {
  const json = '{"7":250.00,"3":[1E2,-0,9007199254740993],"a":"é","z":null}';
  assert.is(tree(json).toString(), json);
  assert.is(tree('{"a":1,"b":2,"a":3}').toString(), '{"a":3,"b":2}');
  assert.is(tree('{"a":[1,true]}').toPrettyString(), '{\n  "a" : [ 1, true ]\n}');
  assert.is(missingNode().toString(), "");
});

test("reading reports each repeated key if asked, and needs a value", () => {
  const repeated: string[] = [];
  readNode(parserOn('[{"a":1,"a":{"b":1,"b":2}}]'), (name) => repeated.push(name));
  assert.equal(repeated, ["a", "b"]);
  assert.throws(() => readNode(parserOn("[]", 2)), /Expected a value, but found the end of an array/);
});

test("each node knows its kind", () => {
  const tests = Object.getOwnPropertyNames(Object.getPrototypeOf(ObjectNode.prototype)).filter((name) =>
    /^is(?!Empty)/.test(name),
  );
  const kinds = (node: any): string => [node.getNodeType(), ...tests.filter((name) => node[name]())].join(" ");
  assert.equal([...tree('[{},[],"",1,1.0,true,null]'), missingNode()].map(kinds), [
    "OBJECT isObject isContainerNode",
    "ARRAY isArray isContainerNode",
    "STRING isValueNode isTextual",
    "NUMBER isValueNode isNumber isIntegralNumber",
    "NUMBER isValueNode isNumber isFloatingPointNumber",
    "BOOLEAN isValueNode isBoolean",
    "NULL isValueNode isNull",
    "MISSING isMissingNode",
  ]);
});

test("get gives null and path a missing node for what is absent", () => {
  const root = tree('{"a":[5,null],"0":1}');
  const list = root.path("a");
  assert.equal(
    [root.get("x"), root.get(0), root.get("toString"), list.get("0"), list.get(-1), list.get("length")],
    new Array(6).fill(null),
  );
  assert.equal([list.has(1), list.hasNonNull(1), list.hasNonNull(0), list.has(2)], [true, false, true, false]);
  assert.ok(root.path("x").path(0).path("y").isMissingNode());
  assert.equal(
    [[...root.fieldNames()], root.size(), list.isEmpty(), [...list.properties()]],
    [["a", "0"], 2, false, []],
  );
});

test("at follows a JSON Pointer", () => {
  const root = tree('{"a/b":{"~1":[4,5]},"":6,"0":7}');
  const pointers = ["/a~1b/~01/1", "/", "/0", "/a~1b/~01/01", "/a~1b/~01/-", "/x/y"];
  assert.equal(
    pointers.map((pointer) => root.at(pointer).asInt(-1)),
    [5, 6, 7, -1, -1, -1],
  );
  assert.is(root.at(""), root);
  for (const pointer of ["a", "/~2"]) assert.throws(() => root.at(pointer), /not a JSON Pointer/);
});

test("required throws exactly where get gives null", () => {
  assert.is(tree("[1]").required(0).asInt(), 1);
  assert.equal(thrown(() => tree("[1]").required(1)).path, [1]);
  assert.is(thrown(() => tree("[1]").required("0")).code, "MISSING_NODE");
  assert.is(thrown(() => tree('{"0":1}').required(0)).code, "MISSING_NODE");
  assert.is(thrown(() => tree('{"a":{}}').requiredAt("/a/b")).pointer, "/a/b");
});

test("the find methods search as Jackson's do", () => {
  const root = tree('{"a":{"id":1},"id":{"id":2},"l":[{"id":3}]}');
  assert.is(String(root.findValue("id")), '{"id":2}');
  assert.is(root.findValues("id").join(" "), '1 {"id":2} 3');
  assert.equal(root.findValuesAsText("id"), ["1", "", "3"]);
  assert.is(root.findParents("id")[1], root);
  assert.is(root.path("l").findParent("id"), root.at("/l/0"));
  assert.equal([root.findValue("x"), root.findPath("x").isMissingNode()], [null, true]);
});

test("the as methods coerce as Jackson's do", () => {
  // asInt(7), asDouble(7), asBoolean(true), asBoolean(), asText("d")
  const coerced = {
    '"12"': [12, 12, true, false, "12"],
    '" 1.5 "': [1, 1.5, true, false, " 1.5 "],
    '".5"': [0, 0.5, true, false, ".5"],
    '"+3"': [3, 3, true, false, "+3"],
    '"1e2"': [100, 100, true, false, "1e2"],
    '"x"': [7, 7, true, false, "x"],
    '""': [7, 7, true, false, ""],
    '"true"': [7, 7, true, true, "true"],
    null: [7, 7, true, false, "d"],
    true: [1, 1, true, true, "true"],
    "2.7": [2, 2.7, true, false, "2.7"],
    "0.0": [0, 0, true, false, "0.0"],
    0: [0, 0, false, false, "0"],
    "[]": [7, 7, true, false, ""],
  };
  for (const [json, expected] of Object.entries(coerced)) {
    const node = tree(json);
    assert.equal(
      [node.asInt(7), node.asDouble(7), node.asBoolean(true), node.asBoolean(), node.asText("d")],
      expected,
      json,
    );
  }
});

test("the text that NaN and the infinities are written as reads back as a double", () => {
  for (const value of [NaN, Infinity, -Infinity]) {
    const node = tree(nodeOf(value).toString());
    assert.ok(Object.is(node.asDouble(), value));
    assert.is(node.asInt(7), 7);
  }
});

test("the value methods give only what the node holds", () => {
  const values = (node: JsonNode): unknown[] => [
    node.textValue(),
    node.booleanValue(),
    node.numberValue(),
    node.longValue(),
    node.bigIntegerValue(),
    node.doubleValue(),
    node.decimalValue(),
  ];
  const big = 9007199254740993n;
  assert.equal(values(tree('"12"')), ["12", false, null, 0n, 0n, 0, "0"]);
  assert.equal(values(tree("true")), [null, true, null, 0n, 0n, 0, "0"]);
  assert.equal(values(tree("-2.50")), [null, false, -2.5, -2n, -2n, -2.5, "-2.50"]);
  assert.equal(values(nodeOf(big)), [null, false, big, big, big, 9007199254740992, "9007199254740993"]);
});

test("a number that does not fit is an error, and is neither wrapped nor expanded", () => {
  const reads = [
    () => tree("2147483648").intValue(),
    () => tree('"9223372036854775808"').asLong(),
    () => tree("1e999999999").bigIntegerValue(),
    () => nodeOf(NaN).asInt(),
  ];
  for (const read of reads) assert.is(thrown(read).code, "OUT_OF_RANGE");
});

test("trees are equal by value, with keys in any order", () => {
  const equal = (a: string, b: string): boolean => tree(a).equals(tree(b));
  assert.ok(equal('{"a":[1.50,0],"b":null}', '{"b":null,"a":[15e-1,-0.0]}'));
  const unequal = ['1 "1"', "[1,2] [2,1]", "[] {}", '{"a":null} {"b":null}', "9007199254740993 9007199254740992"];
  for (const pair of unequal) assert.not.ok(equal(...(pair.split(" ") as [string, string])), pair);
  assert.not.ok(new ObjectNode().put("a", missingNode()).equals(tree('{"b":1}')));
  for (const json of ["1", "[]", "{}"]) assert.is(tree(json).equals(null as never), false);
});

test("a deep copy shares no container", () => {
  const original = tree<ObjectNode>('{"a":[{"b":1}]}');
  const copy = original.deepCopy();
  copy.withObject("/a/0").put("b", 2);
  assert.equal([String(original), String(copy)], ['{"a":[{"b":1}]}', '{"a":[{"b":2}]}']);
});

test("plain values keep __proto__ as data", () => {
  const json = '{"__proto__":{"x":1},"constructor":[true,null,"a",1.5]}';
  assert.is(Object.getPrototypeOf(tree(json).toJSON()), Object.prototype);
  assert.is(JSON.stringify(tree(json)), json);
});

test("an object is built and changed in place", () => {
  const node = new ObjectNode().put("a", 1).set("b", "x").putNull("c").put("d", 2n);
  node.putObject("o").putArray("l").add(true);
  assert.equal(
    [String(node.replace("a", 2)), node.replace("e", 0), String(node.remove("b")), node.remove("b")],
    ["1", null, '"x"', null],
  );
  assert.is(String(node), '{"a":2,"c":null,"d":2,"o":{"l":[true]},"e":0}');
  assert.is(String(node.without("c").retain("a", "c", "d").setAll(tree('{"f":1,"a":3}'))), '{"a":3,"d":2,"f":1}');
  assert.ok(node.removeAll().isEmpty());
  for (const value of [undefined, {}, []]) assert.throws(() => node.put("a", value as never), /valueToTree/);
});

test("an array is built and changed in place", () => {
  const node = new ArrayNode().add(1).addNull().insert(-5, "first").insert(99, "last").insert(1, false);
  node.addObject().put("a", 1);
  node.addArray().addAll([2, 3]);
  assert.equal(
    [String(node.set(2, 9)), String(node.remove(0)), node.remove(-1), node.remove(9)],
    ["1", '"first"', null, null],
  );
  assert.is(String(node), '[false,9,null,"last",{"a":1},[2,3]]');
  assert.is(thrown(() => node.set(6, 0)).code, "MISSING_NODE");
  assert.is(node.addAll(node).size(), 12);
  assert.is(String(node.removeAll()), "[]");
});

test("withObject and withArray make what is absent, as Jackson's do", () => {
  const made = {
    "a/b": '{"l":[1,null],"a/b":{}}',
    "/0": '{"l":[1,null],"0":{}}',
    "/a/0/b": '{"l":[1,null],"a":[{"b":{}}]}',
    "/a/2": '{"l":[1,null],"a":[null,null,{}]}',
    "/a/01": '{"l":[1,null],"a":{"01":{}}}',
    "/l/1/x": '{"l":[1,{"x":{}}]}',
    "/l/3/x": '{"l":[1,null,null,{"x":{}}]}',
  };
  for (const [pointer, json] of Object.entries(made)) {
    const root = tree<ObjectNode>('{"l":[1,null]}');
    assert.is(root.withObject(pointer), root.withObject(pointer));
    assert.is(String(root), json);
  }
  const root = new ObjectNode();
  root.withArray("/a/b").add(1);
  root.withArray("/a/b").add(2);
  assert.is(String(root), '{"a":{"b":[1,2]}}');
});

test("withObject replaces no value and pads no huge array, and a refusal changes nothing", () => {
  const json = '{"l":[{},1],"s":1}';
  const root = tree<ObjectNode>(json);
  for (const pointer of ["l", "/s/x", "/l/1/x", "/l/x", "/l/", "/l/0x0"]) {
    assert.is(thrown(() => root.withObject(pointer)).code, "MISSING_NODE", pointer);
  }
  assert.is(thrown(() => root.withObject("/a/b/10000")).code, "OUT_OF_RANGE");
  assert.is(String(root), json);
});

test("a tree prints values past the default lengths, but not a cycle", () => {
  const [key, digits] = ["k".repeat(50_001), "1".repeat(1001)];
  assert.is(String(new ObjectNode().put(key, BigInt(digits))), `{"${key}":${digits}}`);
  const loop = new ArrayNode();
  assert.is(thrown(() => String(loop.add(loop))).code, "MAX_NESTING_DEPTH");
});

test.run();
