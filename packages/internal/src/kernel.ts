import { lazy } from './lazy.ts';

/** A kernel's exports, and all of its memory. The memory never grows, so views of it stay valid. */
export type Kernel<Exports> = Exports & { heap: Uint8Array<ArrayBuffer> };

/**
 * Compiles a kernel on first use, with `pages` of 64 KiB. Gives undefined where WebAssembly is
 * missing, forbidden or without SIMD, so that the caller falls back.
 */
export function lazyKernel<Exports>(binary: string, pages = 1): () => Kernel<Exports> | undefined {
  return lazy(() => {
    try {
      // Modulo 39, the letters follow straight after the digits.
      const digit = (at: number): number => (binary.charCodeAt(at) % 39) - 9;
      const code = new Uint8Array(binary.length / 2);
      for (let at = 0; at < code.length; at++) code[at] = digit(at * 2) * 16 + digit(at * 2 + 1);
      const { exports } = new WebAssembly.Instance(new WebAssembly.Module(code));
      const memory = exports.memory as WebAssembly.Memory;
      memory.grow(pages - 1);
      return { ...(exports as Exports), heap: new Uint8Array(memory.buffer) };
    } catch {
      return undefined;
    }
  });
}
