// A class gets generated code only once it is hot, so the checks' own calls are noted and then repeated.

/** More values of a class than the mapper takes before it generates code. */
const REPEATS = 1100;
const LONGEST = 1000;

/** Notes a short call that succeeds, for each way in and out of each class. Returns a function that repeats them. */
export function noteCalls(mapper) {
  const calls = [];
  for (const method of ["readValue", "writeValueAsString", "writeValueAsBytes"]) {
    const original = mapper[method].bind(mapper);
    const seen = new Set();
    mapper[method] = (...args) => {
      const result = original(...args);
      const [type, json] = method === "readValue" ? [args[1], args[0]] : [args[0].constructor, result];
      if (json.length <= LONGEST && !seen.has(type)) {
        seen.add(type);
        calls.push(() => original(...args));
      }
      return result;
    };
  }
  return () => {
    for (const call of calls) for (let i = 0; i < REPEATS; i++) call();
  };
}
