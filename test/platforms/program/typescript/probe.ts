// Tells which kind of decorator the compiler made, so that a setting that it ignores cannot pass for tested.
export let decorators = "none";

function probe(_target: unknown, context: unknown): void {
  decorators = typeof context === "string" ? "legacy" : "standard";
}

export class Probed {
  @probe field = 0;
}
