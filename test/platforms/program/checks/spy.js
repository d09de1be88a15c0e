// Counts attempts to make code. It is imported first, so that every module sees the same `Function`.
export const attempts = { made: 0, refused: 0 };

function counted(make) {
  try {
    const made = make();
    attempts.made++;
    return made;
  } catch (error) {
    attempts.refused++;
    throw error;
  }
}

globalThis.Function = new Proxy(Function, {
  construct: (target, args) => counted(() => new target(...args)),
  apply: (target, _this, args) => counted(() => target(...args)),
});
