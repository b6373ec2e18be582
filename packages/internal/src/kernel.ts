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
      const code = new Uint8Array(binary.length / 2);
      for (let at = 0; at < code.length; at++) {
        code[at] = Number.parseInt(binary.slice(at * 2, at * 2 + 2), 16);
      }
      const { exports } = new WebAssembly.Instance(new WebAssembly.Module(code));
      const memory = exports.memory as WebAssembly.Memory;
      memory.grow(pages - 1);
      return { ...(exports as Exports), heap: new Uint8Array(memory.buffer) };
    } catch {
      return undefined;
    }
  });
}
