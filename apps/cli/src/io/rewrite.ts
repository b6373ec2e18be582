// Changes a file in place, wholly or not at all. Each old piece takes the place of the new one in the
// draft before it is overwritten, so it can be put back, and keeping it needs no more room.
import { fstatSync, ftruncateSync, futimesSync, type Stats } from 'node:fs';
import { describeError } from '../failure.ts';
import type { Draft } from './draft.ts';
import { CHUNK, readAt } from './read.ts';
import { writeAll } from './write.ts';

/** `length` bytes from `start` in a draft, which go to `offset` in a file. */
export interface DraftRange {
  start: number;
  offset: number;
  length: number;
}

export interface Rewrite {
  draft: Draft;
  /** Those that cover old bytes come in the order of the draft. */
  changes: readonly DraftRange[];
  /** The length to cut the file to at the end. */
  size?: number;
  /** The old bytes cannot be read, so only what was added after them can be undone. */
  isWriteOnly?: boolean;
}

function* piecesOf({ start, offset, length }: DraftRange): Generator<DraftRange> {
  for (let at = 0; at < length; at += CHUNK)
    yield { start: start + at, offset: offset + at, length: Math.min(CHUNK, length - at) };
}

/** Stops at the last byte that differs, since a write that failed part of the way would fail again. */
function putBack(descriptor: number, old: Uint8Array, offset: number): void {
  const now = readAt(descriptor, new Uint8Array(old.length), offset);
  let end = old.length;
  while (end > 0 && now[end - 1] === old[end - 1]) end--;
  writeAll(descriptor, old.subarray(0, end), offset);
}

/** A new time would tell `make` that the file is up to date. */
function putBackTimes(descriptor: number, { atimeMs, mtimeMs }: Stats): void {
  try {
    futimesSync(descriptor, atimeMs / 1000, mtimeMs / 1000);
  } catch {
    // Only the file's owner may set them.
  }
}

/** Uses up the draft. `checkSignals` comes from `holdingSignals`. */
export async function rewrite(
  descriptor: number,
  { draft, changes, size, isWriteOnly }: Rewrite,
  checkSignals: () => Promise<void>,
): Promise<void> {
  const before = fstatSync(descriptor);
  // A disk reports no size, and other devices have no contents to keep.
  const oldEnd = before.isBlockDevice() ? Number.POSITIVE_INFINITY : before.size;
  const buffers = [new Uint8Array(CHUNK), new Uint8Array(CHUNK)];
  /** Up to here, the draft holds old bytes. */
  let kept = 0;
  let hasLostBytes = false;

  function apply({ start, offset, length }: DraftRange): void {
    const fresh = draft.read(buffers[0].subarray(0, length), start);
    if (offset < oldEnd && isWriteOnly) hasLostBytes = true;
    else if (offset < oldEnd) {
      draft.overwrite(readAt(descriptor, buffers[1].subarray(0, length), offset), start);
      kept = start + length;
    }
    writeAll(descriptor, fresh, offset);
  }

  function undo(): void {
    // This comes first, because it frees room.
    if (fstatSync(descriptor).size > oldEnd) ftruncateSync(descriptor, oldEnd);
    for (const change of [...changes].reverse()) {
      for (const { start, offset, length } of piecesOf(change)) {
        if (start >= kept || offset >= oldEnd) break;
        const room = buffers[0].subarray(0, Math.min(length, oldEnd - offset));
        putBack(descriptor, draft.read(room, start), offset);
      }
    }
  }

  try {
    let unchecked = 0;
    for (const change of changes) {
      for (const piece of piecesOf(change)) {
        apply(piece);
        unchecked += piece.length;
        if (unchecked < CHUNK || hasLostBytes) continue;
        unchecked = 0;
        await checkSignals();
      }
    }
    if (size !== undefined) ftruncateSync(descriptor, size);
  } catch (error) {
    try {
      undo();
    } catch {
      hasLostBytes = true;
    }
    if (hasLostBytes) throw new Error(`${describeError(error)}. The file may be partly changed`);
    putBackTimes(descriptor, before);
    throw error;
  }
}
