// For @pollock/databind alone, which pins this package's exact version. Nothing here is public API.
export { type Bytes, Block, fromBase64, toBase64 } from "./bytes.js";
export { excerpt, place, pointerOf, quote, segmentsOf } from "./errors.js";
export { decimalOf, isIntegerText, isNumberText, javaDouble, wholeLength, wholePart } from "./numbers.js";
export {
  bytesOf,
  type Input,
  inputData,
  LineCounter,
  load,
  type Origin,
  PADDING,
  utf16Order,
  utf16Text,
} from "./read/input.js";
export {
  afterSpace,
  asciiView,
  END_OF_OBJECT,
  isPlainKey,
  KeyTable,
  nextKey,
  NO_KEY_YET,
  OTHER_KEY,
} from "./read/keys.js";
export { describeToken } from "./read/parser.js";
export { quickBoolean, quickDecimal, quickDouble, quickInt, quickLong, quickNull, quickString } from "./read/quick.js";
export { asJson } from "./read/scan-number.js";
export { type Place, SeekableParser, type Taken } from "./read/seekable.js";
export { afterOthers } from "./read/skip.js";
export { Utf8Parser } from "./read/utf8-parser.js";
export { setKey } from "./set-key.js";
export {
  DEFAULT_LIMITS,
  featureGroup,
  pastLimit,
  type StreamSettings,
  streamSettings,
  withLimits,
} from "./settings.js";
export { TokenRecorder } from "./token-buffer.js";
export { isNumeric, isStart } from "./token.js";
export { readNode } from "./tree/containers.js";
export { missingNode, nodeOf } from "./tree/node.js";
export { CheckedGenerator, IN_OBJECT, SLOT } from "./write/checked.js";
export { putAscii, putDouble, putInt, putLong } from "./write/digits.js";
export { putString } from "./write/escape.js";
export { indentLayout, JACKSON_LAYOUT, type Layout } from "./write/layout.js";
export { SLACK, Utf8Generator } from "./write/utf8-generator.js";
