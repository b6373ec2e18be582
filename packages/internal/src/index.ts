/// <reference path="./ambient.d.ts" />

export {
  bigIntFromBytes,
  bytesFromHexDigits,
  joinLimbs,
  squaredPower,
  withinEngineLimits,
} from './bigint.ts';
export { allocate, type Bytes, concat, trim } from './bytes.ts';
export {
  assertBytes,
  assertEncoded,
  assertInteger,
  assertOptions,
  assertRoom,
  assertString,
  isBytes,
  readChoice,
  readFlag,
  wrongKind,
} from './checks.ts';
export { createBlockDecoder, createBlockEncoder } from './digits/blocks.ts';
export { type Dialect, digitValues } from './digits/dialect.ts';
export { LenientDecoder } from './digits/lenient.ts';
export { bytesToDigits, digitsToBytes } from './digits/portable.ts';
export { isSpace } from './digits/spaces.ts';
export { assertEnding, countDigits, PAD } from './digits/strict.ts';
export { asciiToString, assertStringFits, codeAt, cut, type Encoded, prepend } from './encoded.ts';
export {
  describeCharacter,
  invalidCharacter,
  type MalformedCode,
  malformed,
  outOfRange,
  tooLarge,
  unmappable,
} from './errors.ts';
export { type Incremental, incremental, toStream } from './incremental.ts';
export { type Kernel, lazyKernel } from './kernel.ts';
export { lazy } from './lazy.ts';
export { assertList } from './list.ts';
export {
  bufferEncoder,
  builtinModule,
  isBun,
  isRecent,
  nativeBuffer,
  textEncoder,
} from './runtime.ts';
export { fillNatively, scratch } from './scratch.ts';
export { loneSurrogate, utf8Fault } from './utf8/faults.ts';
export { readUtf8 } from './utf8/read.ts';
export { completeUtf8, findBadUtf8, sequenceLength } from './utf8/sequence.ts';
export { measureUtf8, wholeCharacters, writeUtf8 } from './utf8/write.ts';
export { throughWindows } from './window.ts';
export { INPUT, OUTPUT, WINDOW } from './window-layout.ts';
