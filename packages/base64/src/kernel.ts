import { type Encoded, lazyKernel, throughWindows } from '@x/internal';
import binary from './base64.as.ts?wasm';

type Step = (length: number, c62: number, c63: number) => number;

const loadKernel = /* @__PURE__ */ lazyKernel<{ encode: Step; decode: Step }>(binary);

/** Converts without padding. False if there is no kernel, or the input is bad. */
export function runKernel(
  direction: 'encode' | 'decode',
  input: Encoded,
  target: Uint8Array,
  codes: Uint8Array,
): boolean {
  const kernel = loadKernel();
  if (!kernel) return false;
  const step = kernel[direction];
  return throughWindows(kernel.heap, input, target, (length) => step(length, codes[62], codes[63]));
}
