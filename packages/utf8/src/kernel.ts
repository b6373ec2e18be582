import { INPUT, lazy, lazyKernel, nativeBuffer, OUTPUT, WINDOW } from '@x/internal';
import binary from './decode.as.ts?wasm';

const loadKernel = /* @__PURE__ */ lazy(() => {
  const kernel = lazyKernel<{ prepare(): void; decode(length: number): number }>(binary)();
  kernel?.prepare();
  return kernel;
});

const utf16Decoder = /* @__PURE__ */ lazy(
  () => globalThis.TextDecoder && new TextDecoder('utf-16', { ignoreBOM: true }),
);

/** Undefined if there is no kernel, or the input is bad. */
export function decodeByKernel(bytes: Uint8Array): string | undefined {
  const kernel = loadKernel();
  const buffer = nativeBuffer();
  if (!kernel || !(buffer || utf16Decoder())) return undefined;
  const { heap } = kernel;
  let text = '';
  for (let at = 0, end = 0; at < bytes.length; at = end) {
    // A window ends before a lead byte.
    end = Math.min(at + WINDOW, bytes.length);
    for (let back = 0; back < 3 && end < bytes.length && bytes[end] >> 6 === 2; back++) end--;
    heap.set(end - at < bytes.length ? bytes.subarray(at, end) : bytes, INPUT);
    const size = kernel.decode(end - at);
    if (size < 0) return undefined;
    text += buffer
      ? buffer.prototype.ucs2Slice.call(heap, OUTPUT, OUTPUT + size)
      : utf16Decoder().decode(heap.subarray(OUTPUT, OUTPUT + size));
  }
  return text;
}
