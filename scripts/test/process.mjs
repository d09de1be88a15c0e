import { spawn } from "node:child_process";
import { root } from "../workspace.mjs";

const SECONDS = Number(process.env.POLLOCK_TEST_TIMEOUT ?? 180);

/** Runs Node to its end or the timeout. Gives its output and, unless it ended with status 0, the `fault`. */
export function runNode(args, seconds = SECONDS) {
  return new Promise((resolve) => {
    const env = { ...process.env, FORCE_COLOR: "0" };
    const child = spawn(process.execPath, args, { cwd: root, env, stdio: ["ignore", "pipe", "pipe"] });
    const streams = [child.stdout, child.stderr];
    let output = "";
    let fault;
    for (const stream of streams) stream.setEncoding("utf8").on("data", (text) => (output += text));

    const timer = setTimeout(() => {
      fault = `did not finish in ${seconds} s`;
      child.kill("SIGKILL");
      // A process that the test started may hold the pipes open.
      for (const stream of streams) stream.destroy();
    }, seconds * 1000);

    child.on("error", (error) => (fault = `could not start: ${error.message}`));
    child.on("close", (status, signal) => {
      clearTimeout(timer);
      if (status !== 0) fault ??= `ended with ${signal ?? `status ${status}`}`;
      resolve({ output, fault });
    });
  });
}
