import { execFileSync, spawn } from "node:child_process";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { delimiter, join, resolve } from "node:path";
import { createInterface } from "node:readline";
import type { TypeRef } from "@pollock/annotations";
import { drain } from "../peers/peer.js";
import type { Suite } from "../suite.js";
import { type Scalar, translate } from "../translate.js";
import { workloads } from "../workloads.js";

const WARM_UP_MS = 4000;
const BATCH_MS = 35;
const JAVA_TYPES: Record<Scalar, string> = {
  string: "String",
  boolean: "Boolean",
  int: "Integer",
  long: "Long",
  double: "Double",
  decimal: "java.math.BigDecimal",
  date: "java.util.Date",
  unknown: "Object",
};

function javaModel(type: TypeRef): string {
  const classes: string[] = [];
  const jobs: (() => void)[] = [];
  const root = translate<string>(type, {
    scalar: (kind) => JAVA_TYPES[kind],
    // An array of primitives is what a Java programmer would choose for coordinates.
    list: (element) => (element === "Double" ? "double[]" : `java.util.List<${element}>`),
    dictionary: (value) => `java.util.Map<String, ${value}>`,
    object(name, fields) {
      const field = ([key, of]: string[]): string => `@JsonProperty("${key}") public ${of} _${key};`;
      jobs.push(() => classes.push(`public static class ${name} { ${fields().map(field).join(" ")} }`));
      return name;
    },
  });
  drain(jobs);
  return `import com.fasterxml.jackson.annotation.JsonProperty;
    import com.fasterxml.jackson.core.type.TypeReference;
    public class Model { static final TypeReference<${root}> ROOT = new TypeReference<>() {}; ${classes.join("\n")} }`;
}

let jars: string | undefined;
/** The Jackson that the conformance cases record. */
function jackson(): string {
  const file = resolve("bench/dist/classpath.txt");
  const args = ["--quiet", "--batch-mode", "dependency:build-classpath", `-Dmdep.outputFile=${file}`];
  execFileSync("mvn", args, { cwd: "conformance", stdio: "inherit" });
  return readFileSync(file, "utf8").trim();
}

export const suite: Suite = {
  title: "Jackson on a warm JVM: time ÷ Node's native functions",
  onRequest: true,
  rows: Object.keys(workloads),
  columns: ["read-bytes", "write-bytes"],

  async prepare(row) {
    const { type, load } = workloads[row];
    const source = load();
    if (source === undefined) return undefined;

    const folder = join("bench/dist/java", row);
    mkdirSync(folder, { recursive: true });
    const [model, input] = [join(folder, "Model.java"), join(folder, "input.json")];
    writeFileSync(model, javaModel(type));
    writeFileSync(input, source);
    const classpath = (jars ??= jackson()) + delimiter + folder;
    execFileSync("javac", ["-cp", classpath, "-d", folder, model, "bench/peers/Timed.java"], { stdio: "inherit" });

    const java = spawn("java", ["-cp", classpath, "Timed", input], { stdio: ["pipe", "pipe", "inherit"] });
    const answers = createInterface(java.stdout)[Symbol.asyncIterator]();
    const time = async (job: string, span = BATCH_MS): Promise<string> => {
      java.stdin.write(`${job} ${span}\n`);
      const { value, done } = await answers.next();
      if (done) throw new Error(`${row}: the JVM has stopped.`);
      return value;
    };
    await time("read", WARM_UP_MS);
    await time("write", WARM_UP_MS);

    const bytes = Buffer.from(source);
    const plain: unknown = JSON.parse(source);
    return {
      "read-bytes": {
        timesItself: "subject" as const,
        subject: () => time("read"),
        baseline: () => JSON.parse(bytes.toString()),
      },
      "write-bytes": {
        timesItself: "subject" as const,
        subject: () => time("write"),
        baseline: () => Buffer.from(JSON.stringify(plain)),
      },
    };
  },
};
