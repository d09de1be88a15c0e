/** Throws a `TypeError` for an option that a decorator would otherwise ignore. */
export function checkOptions(decorator: string, options: object, names: readonly string[]): void {
  for (const [name, value] of Object.entries(options)) {
    if (!names.includes(name)) throw new TypeError(`@${decorator} has no option ${name}.`);
    // Ignoring a view or a validator would let through what it was to stop.
    if (value === undefined) throw new TypeError(`The ${name} of @${decorator} is undefined. Is its import circular?`);
  }
}
