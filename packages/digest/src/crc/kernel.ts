import { type Kernel, lazyKernel } from '@x/internal';
import binary from './crc.as.ts?wasm';
import { INPUT, LIMBS, REGISTER, WINDOW } from './layout.ts';

interface CrcKernel {
  prepare(isWide: number): void;
  fold(isWide: number, low: number, high: number, length: number): void;
}

const loadKernel = /* @__PURE__ */ lazyKernel<CrcKernel>(binary);

/**
 * The kernel holds one model's tables. Changing them costs about as much as this many bytes in
 * TypeScript, so a model must first have asked for that many in a row.
 */
const WORTH_PREPARING = 2048;

let prepared: { kernel: Kernel<CrcKernel>; table: Int32Array; result: DataView } | undefined;
let waiting: Int32Array | undefined;
let waited = 0;

function prepare(table: Int32Array, length: number): typeof prepared {
  waited = length + (waiting === table ? waited : 0);
  waiting = table;
  const kernel = waited >= WORTH_PREPARING && loadKernel();
  if (!kernel) return undefined;
  const { buffer } = kernel.heap;
  new Int32Array(buffer, LIMBS).set(table);
  kernel.prepare(+(table.length > 256));
  prepared = { kernel, table, result: new DataView(buffer, REGISTER) };
  return prepared;
}

/** Advances a register of up to 64 bits. Returns a view of the new one, or undefined if it did not. */
export function foldByKernel(
  table: Int32Array,
  low: number,
  high: number,
  bytes: Uint8Array,
): DataView | undefined {
  const ready = prepared?.table === table ? prepared : prepare(table, bytes.length);
  if (!ready) return undefined;
  const { kernel, result } = ready;
  for (let at = 0; ; at += WINDOW) {
    const window = bytes.length > WINDOW ? bytes.subarray(at, at + WINDOW) : bytes;
    kernel.heap.set(window, INPUT);
    kernel.fold(+(table.length > 256), low, high, window.length);
    if (at + WINDOW >= bytes.length) return result;
    low = result.getInt32(0, true);
    high = result.getInt32(4, true);
  }
}
