import { type Bytes, bufferEncoder, fillNatively, isBun, lazy, nativeBuffer } from '@x/internal';

type EngineBytes = Uint8Array & {
  toHex?(): string;
  setFromHex?(text: string): { written: number };
};

/** Bytes from which the kernel and a copy beat Node 20's scalar `hexSlice`: 345 against 379 ns for 240. */
const SCALAR_BELOW = 256;

const hexSlice = /* @__PURE__ */ lazy(() => bufferEncoder('hexSlice'));

/** Lower-case hex from the engine or Buffer, where either is the fastest way. */
export function encodeNatively(bytes: EngineBytes): string | undefined {
  const isShort = bytes.length < SCALAR_BELOW;
  // Node 26's `toHex` has the cheaper call, but takes 12 times as long as `hexSlice` for 1 MiB.
  if (bytes.toHex) return (!isShort && hexSlice()?.(bytes)) || bytes.toHex();
  return isShort ? hexSlice()?.(bytes) : undefined;
}

/** False if the input is bad, or the kernel is faster: it is where Buffer tells of a server. */
export function decodeNatively(text: string, target: EngineBytes): boolean {
  return (
    (!nativeBuffer() || isBun()) &&
    fillNatively(target, text.length / 2, (room) => room.setFromHex?.(text).written)
  );
}

/** Digits from which a browser makes and fills an array faster than it fills ours. */
const WHOLE_FROM = 130;

/** `decodeNatively` into a new array. Bun needs less time for both than we need to make one. */
export function decodeWhole(text: string): Bytes | undefined {
  if (!isBun() && (text.length < WHOLE_FROM || nativeBuffer())) return undefined;
  try {
    return (Uint8Array as { fromHex?(text: string): Bytes }).fromHex?.(text);
  } catch {
    return undefined;
  }
}
