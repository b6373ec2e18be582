// What only some runtimes have.

export const nodeCrypto = globalThis.process?.getBuiltinModule?.('node:crypto');
export const nodeZlib = globalThis.process?.getBuiltinModule?.('node:zlib');
export const nodeBuffer = globalThis.process?.getBuiltinModule?.('node:buffer');

export const engineBytes = Uint8Array as {
  fromHex?(text: string): Uint8Array;
  fromBase64?(text: string, options: object): Uint8Array;
};

export type EngineBytes = Uint8Array & { toHex(): string; toBase64(): string };

/** A Buffer over the same memory, which is how a Uint8Array is given to Buffer's methods. */
export function asBuffer(bytes: Uint8Array): Buffer {
  return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
}
