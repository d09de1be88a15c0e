// Runs that are too large for a suite, or that measure memory. Each case has a process of its own.
import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { cpus, tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { t } from "@pollock/annotations";
import { StreamConstraintsError } from "@pollock/core";
import { Order } from "./models/orders.js";
import { newMapper, shapes } from "./suites/scale.js";
import { BATCH, consumers, orders, type Shape } from "./suites/streams.js";

const USAGE = `Usage: npm run bench -- large [streams] [memory] [limits] [OPTION...]

  --megabytes N  the length of each stream (1024)
  --bulk N       the inputs for memory are N times those of the scale suite (30)`;

const MB = 1024 * 1024;

function heapInUse(): number {
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}

/** Input past each default limit: its start, the character that fills the rest, and its length. */
const PAST: Readonly<Record<string, readonly [string, string, number]>> = {
  maxNestingDepth: ["", "[", 64 * MB],
  maxNumberLength: ["[", "1", 64 * MB],
  maxStringLength: ['["', "a", 64 * MB],
  maxNameLength: ['{"', "a", 64 * MB],
  maxDocumentLength: ["[", " ", 513 * MB],
};

/** What a child process can be asked to do. */
const jobs = {
  async stream(shape: string, name: string, megabytes: string) {
    const mapper = newMapper();
    const { whole, stream } = orders(shape as Shape);
    const reader = mapper.readerFor(t.array(Order));
    const timeOfBatch = (): number => {
      const start = performance.now();
      for (let n = 0; n < 100; n++) reader.readValue(whole);
      return (performance.now() - start) / 100;
    };
    timeOfBatch();
    const earlier = timeOfBatch();
    const batches = Math.ceil((Number(megabytes) * MB) / whole.length);
    gc!();
    const before = heapInUse();
    let peak = before;
    let count = 0;
    const start = performance.now();
    await consumers[name](mapper, stream(batches), shape as Shape, () => {
      if (++count % BATCH === 0) peak = Math.max(peak, heapInUse());
    });
    const time = performance.now() - start;
    if (count !== batches * BATCH) throw new Error(`${name} gave ${count} orders of ${batches * BATCH}.`);
    const speed = (batches * (earlier + timeOfBatch())) / 2 / time;
    return { growth: (peak - before) / MB, rate: (batches * whole.length) / MB / (time / 1000), speed };
  },

  async memory(row: string, file: string) {
    const reader = newMapper().readerFor(shapes[row].type);
    reader.readValue(shapes[row].make(1, 1));
    const input = readFileSync(file);
    const settled = async (): Promise<number> => {
      // The memory of a dead buffer is freed only after the collection that finds it.
      for (let i = 0; i < 3; i++) await new Promise((resolve) => setImmediate(resolve, gc!()));
      return process.memoryUsage().heapUsed;
    };
    const before = await settled();
    const resident = process.memoryUsage.rss();
    const value = reader.readValue(input);
    const peak = process.resourceUsage().maxRSS * 1024 - resident;
    const kept = (await settled()) - before;
    return { input: input.length / MB, peak: peak / MB, kept: kept / MB, type: typeof value };
  },

  async limit(name: string, call: string) {
    const [opening, filler, length] = PAST[name];
    const input = Buffer.alloc(length, filler);
    input.write(opening);
    const reader = newMapper().readerFor(t.unknown);
    const start = performance.now();
    try {
      await (call === "readValue" ? reader.readValue(input) : reader.readValues(input).next());
    } catch (error) {
      if (error instanceof StreamConstraintsError && error.message.includes(name)) return performance.now() - start;
      throw error;
    }
    throw new Error(`Input past ${name} was accepted.`);
  },
};

type Jobs = typeof jobs;

function inChild<Name extends keyof Jobs>(job: Name, ...args: Parameters<Jobs[Name]>): Awaited<ReturnType<Jobs[Name]>> {
  const flags = ["--expose-gc", ...(job === "limit" ? ["--max-old-space-size=256"] : [])];
  const command = [...process.execArgv, ...flags, fileURLToPath(import.meta.url), "--job", job, ...args];
  return JSON.parse(execFileSync(process.execPath, command, { encoding: "utf8" }));
}

const line = (...cells: string[]): void => console.log(`| ${cells.join(" | ")} |`);

function heading(title: string, ...columns: string[]): void {
  console.log(`\n${title}\n`);
  line("", ...columns);
  line("---", ...columns.map(() => "--:"));
}

const { values: options, positionals } = parseArgs({
  options: {
    job: { type: "string" },
    megabytes: { type: "string", default: "1024" },
    bulk: { type: "string", default: "30" },
  },
  allowPositionals: true,
});

const sections: Readonly<Record<string, () => void>> = {
  streams() {
    const title = `${options.megabytes} MB of orders. Growth is the peak of the heap and buffers, garbage included`;
    heading(title, "heap growth, MB", "MB/s", "speed ÷ readValue");
    for (const shape of ["array", "lines"]) {
      for (const name of Object.keys(consumers)) {
        const { growth, rate, speed } = inChild("stream", shape, name, options.megabytes);
        line(`${shape}, ${name}`, growth.toFixed(1), rate.toFixed(0), speed.toFixed(2));
      }
    }
  },

  memory() {
    heading("Ten times the input ÷ one time, in MB", "input", "peak growth of the process", "kept by the result");
    const folder = mkdtempSync(join(tmpdir(), "pollock-large-"));
    const file = join(folder, "input.json");
    try {
      for (const [row, { make }] of Object.entries(shapes)) {
        const [one, ten] = ([1, 10] as const).map((times) => {
          writeFileSync(file, make(times, Number(options.bulk)));
          return inChild("memory", row, file);
        });
        const cell = (key: "input" | "peak" | "kept"): string =>
          `${ten[key].toFixed(1)} ÷ ${one[key].toFixed(1)} ≈ ${(ten[key] / one[key]).toFixed(1)}`;
        line(row, cell("input"), cell("peak"), cell("kept"));
      }
    } finally {
      rmSync(folder, { recursive: true });
    }
  },

  limits() {
    const calls = ["readValue", "readValues"];
    heading("Milliseconds to refuse input past each default limit, in a heap of 256 MB", "input, MB", ...calls);
    for (const [name, [, , length]] of Object.entries(PAST)) {
      line(name, String(length / MB), ...calls.map((call) => inChild("limit", name, call).toFixed(0)));
    }
  },
};

const isCount = (text: string): boolean => /^[1-9]\d*$/.test(text);

if (options.job) {
  const job = jobs[options.job as keyof Jobs] as (...args: string[]) => Promise<unknown>;
  console.log(JSON.stringify(await job(...positionals)));
} else if (
  positionals.every((word) => Object.hasOwn(sections, word)) &&
  [options.megabytes, options.bulk].every(isCount)
) {
  console.log(`Node ${process.versions.node}, ${cpus().length} × ${cpus()[0]?.model ?? process.arch}`);
  for (const name of positionals.length ? positionals : Object.keys(sections)) sections[name]();
} else {
  console.error(USAGE);
  process.exitCode = 2;
}
