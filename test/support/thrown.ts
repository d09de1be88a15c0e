import * as assert from "uvu/assert";

/** What `action` throws. Fails the test if it returns. */
export function thrown(action: () => unknown): any {
  try {
    action();
  } catch (error) {
    return error;
  }
  assert.unreachable("Expected an error, but none was thrown.");
}
