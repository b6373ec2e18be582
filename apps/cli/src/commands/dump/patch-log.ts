import { dirname } from 'node:path';
import type { Patch } from '@x/hex/dump';
import { naming } from '../../failure.ts';
import { createDraft, type Draft } from '../../io/draft.ts';
import { assertFits } from '../../io/memory.ts';
import type { DraftRange } from '../../io/rewrite.ts';

/** The bytes of heap that an entry of the list of changes takes, with room for the list to grow. */
const HEAP_FOR_A_CHANGE = 96;

/** Changes that wait to be written. Their bytes are in a draft, which a long patch moves to disk. */
export class PatchLog {
  /** The offset after the furthest byte. */
  end = 0;
  readonly changes: DraftRange[] = [];
  readonly draft: Draft;
  private readonly path: string;

  constructor(path: string) {
    this.path = path;
    this.draft = createDraft(dirname(path));
  }

  add({ offset, bytes }: Patch): void {
    const { changes, draft } = this;
    const { length } = bytes;
    if (length === 0) return;
    const last = changes.at(-1);
    if (last && last.offset + last.length === offset) last.length += length;
    else assertFits(changes.push({ start: draft.size, offset, length }), HEAP_FOR_A_CHANGE);
    naming(this.path, () => draft.append(bytes));
    this.end = Math.max(this.end, offset + length);
  }
}
