import { isLost } from '../state/lost-file.ts';

const CHUNK = 2 ** 20;

/** The most that a view holds whole. A taller byte grid would pass what browsers can scroll. */
export const MAX_HELD = 2 ** 22;

export function assertHoldable(size: number): void {
  if (size <= MAX_HELD) return;
  throw new RangeError(
    'This view reads up to 4 MiB. For a larger file, use the Digest view or the xb command.',
  );
}

/** Browsers call this a network error, which it is not. */
function unreadable(): never {
  throw new Error(
    'The file cannot be read. It may be a folder, or it changed after you opened it. Open it again.',
  );
}

function assertOpen(file: Blob): void {
  if (isLost(file)) throw new Error('A page cannot keep a file through a reload. Open it again.');
}

export async function readWhole(file: File): Promise<Uint8Array<ArrayBuffer>> {
  assertOpen(file);
  assertHoldable(file.size);
  return new Uint8Array(await file.arrayBuffer().catch(unreadable));
}

function openInPlace(file: Blob): ReadableStreamBYOBReader | undefined {
  try {
    return file.stream().getReader({ mode: 'byob' });
  } catch {
    return undefined;
  }
}

/** Reads through one buffer where the browser can, so a chunk is valid only until the next. */
export async function* readChunks(file: Blob): AsyncGenerator<Uint8Array> {
  assertOpen(file);
  const reader = openInPlace(file);
  if (!reader) {
    for (let at = 0; at < file.size; at += CHUNK) {
      yield new Uint8Array(
        await file
          .slice(at, at + CHUNK)
          .arrayBuffer()
          .catch(unreadable),
      );
    }
    return;
  }
  for (let buffer = new ArrayBuffer(CHUNK); ; ) {
    const { done, value } = await reader.read(new Uint8Array(buffer)).catch(unreadable);
    if (done) return;
    yield value;
    buffer = value.buffer;
  }
}
