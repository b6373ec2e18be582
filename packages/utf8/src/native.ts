import {
  allocate,
  type Bytes,
  bufferEncoder,
  builtinModule,
  isBun,
  isRecent,
  lazy,
  nativeBuffer,
  scratch,
  textEncoder,
} from '@x/internal';

type Text = string & { isWellFormed?(): boolean };
type Check = (bytes: Uint8Array) => boolean;

export const nativeChecks: () => { isAscii?: Check; isUtf8?: Check } | undefined =
  /* @__PURE__ */ lazy(() => builtinModule('node:buffer'));

const strictDecoder = /* @__PURE__ */ lazy(
  () => globalThis.TextDecoder && new TextDecoder('utf-8', { fatal: true, ignoreBOM: true }),
);

/** Undefined if there is no decoder, or it refuses: bad input, shared memory or too long a result. */
export function decodeNatively(bytes: Uint8Array): string | undefined {
  try {
    return strictDecoder()?.decode(bytes);
  } catch {
    return undefined;
  }
}

const utf8Slice = /* @__PURE__ */ lazy(() => (isBun() ? undefined : bufferEncoder('utf8Slice')));

/** Buffer has the cheaper call. It replaces what is bad, so only a result without U+FFFD is trusted. */
export function decodeShort(bytes: Uint8Array): string | undefined {
  const text = utf8Slice()?.(bytes);
  return text === undefined || text.includes('\ufffd') ? decodeNatively(bytes) : text;
}

/** UTF-16 units from which a plain copy of ASCII repays the check for it. */
const COPY_FROM = 4096;

/** Below this, Chromium's `encode` is up to 1.7 times as fast as `encodeInto` and a copy; above, 0.7. */
const ENCODE_BELOW = 0x4_0000;

/** Returns the count written, or 0 if there is no encoder or a lone surrogate is to be refused. */
export function encodeNativelyInto(text: Text, target: Uint8Array, replace: boolean): number {
  try {
    const result = (replace || text.isWellFormed?.()) && textEncoder()?.encodeInto(text, target);
    return result && result.read === text.length ? result.written : 0;
  } catch {
    // A browser refuses a target on shared or resizable memory.
    return 0;
  }
}

export function encodeNatively(text: Text, replace: boolean): Bytes | undefined {
  const { length } = text;
  const buffer = nativeBuffer();
  if (buffer ? isRecent() : length < ENCODE_BELOW) {
    const bytes = (replace || text.isWellFormed?.()) && textEncoder()?.encode(text);
    // An encoder that a test runner lends from another realm makes that realm's arrays.
    return !bytes ? undefined : bytes instanceof Uint8Array ? bytes : new Uint8Array(bytes);
  }
  // The pattern is answered at once, and `byteLength` is fast only for a string that passes it.
  if (length >= COPY_FROM && !/[\u0100-\uffff]/.test(text) && buffer?.byteLength(text) === length) {
    const bytes = allocate(length);
    buffer.prototype.latin1Write.call(bytes, text);
    return bytes;
  }
  // Room for the worst case spares a pass that measures.
  const room = scratch(length * 3);
  const written = encodeNativelyInto(text, room, replace);
  return written ? room.slice(0, written) : undefined;
}
