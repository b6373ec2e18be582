/** Smaller arrays are left to the collector. */
const WORTH_RELEASING = 32 * 1024;

let closedPort: MessagePort | undefined;

/**
 * Frees an array's memory now, so that the next chunk gets the same memory while it is in the cache.
 * The collector waits for 32 MB. This can be `transfer(0)` once Node 20 is no longer supported.
 */
function release({ buffer, length }: Uint8Array): void {
  if (length < WORTH_RELEASING) return;
  if (!closedPort) {
    closedPort = new MessageChannel().port1;
    closedPort.close();
  }
  closedPort.postMessage(undefined, [buffer as ArrayBuffer]);
}

/** Wraps a writer of a coder's output, which nothing reads again. */
export function releasing(write: (bytes: Uint8Array) => void): (bytes: Uint8Array) => void {
  return (bytes) => {
    write(bytes);
    release(bytes);
  };
}
