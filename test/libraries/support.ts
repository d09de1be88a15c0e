export { both, fails, made, refusal, same } from "../../packages/databind/test/support.js";
