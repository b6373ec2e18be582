import { type Encoded, lazyKernel, throughWindows } from '@x/internal';
import binary from './base32.as.ts?wasm';
import { TABLE } from './layout.ts';

type Step = (length: number) => number;

const loadKernel = /* @__PURE__ */ lazyKernel<{ encode: Step; decode: Step }>(binary);

/** Converts without padding. False if there is no kernel, or the input is bad. */
export function runKernel(
  direction: 'encode' | 'decode',
  input: Encoded,
  target: Uint8Array,
  table: Uint8Array | Int8Array,
): boolean {
  const kernel = loadKernel();
  kernel?.heap.set(table, TABLE);
  return !!kernel && throughWindows(kernel.heap, input, target, kernel[direction]);
}
