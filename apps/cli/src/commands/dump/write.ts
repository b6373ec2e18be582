import { createDumpFormatter, type DumpStyle } from '@x/hex/dump';
import { asUsage, UsageError } from '../../failure.ts';
import { type Input, withInput } from '../../io/input.ts';
import type { Write } from '../../io/output.ts';
import { releasing } from '../../io/release.ts';
import { wantsColour } from '../../io/terminal.ts';
import type { DumpFlags } from './flags.ts';

/** Bytes formatted at a time, so that their text, several times as long, stays in the cache. */
const BATCH = 24 * 1024;

function styleOf({ bits, plain, include, canonical }: DumpFlags): DumpStyle {
  if (plain || include) return plain ? 'plain' : 'include';
  return canonical ? 'hexdump' : bits ? 'bits' : 'xxd';
}

function startOf({ name, size }: Input, seek: number): number {
  if (seek >= 0) return Math.min(seek, size ?? seek);
  if (size === undefined) {
    throw new UsageError(`A negative -s needs a regular file, named as an argument, not "${name}"`);
  }
  if (size < -seek) throw new RangeError(`Cannot start ${-seek} bytes from the end of ${size}`);
  return size + seek;
}

export function writeDump(input: Input, flags: DumpFlags, write: Write): Promise<void> {
  return withInput(input, async () => {
    const { group, upper, squeeze, seek = 0 } = flags;
    const style = styleOf(flags);
    // Some special files claim a size of 0 and still have content.
    const offset = input.size === 0 && seek > 0 ? seek : startOf(input, seek);
    const isFile = input.name !== '-' && flags.text === undefined && flags.hex === undefined;
    const isColoured = (flags.output ?? '-') === '-' && wantsColour();
    const options = {
      ...{ style, group, upper, squeeze, offset },
      // To xxd, -c 0 is the default width, except with -p.
      columns: flags.plain ? flags.columns : flags.columns || undefined,
      name: flags.name ?? (isFile ? input.name : undefined),
      paint: isColoured ? (await import('./colours.ts')).paintByClass : undefined,
    };
    const formatter = asUsage('-c', () => createDumpFormatter(options));
    const limit = flags.length ?? Number.POSITIVE_INFINITY;
    const put = releasing(write);
    let done = 0;
    for await (const chunk of input.chunks(offset)) {
      const wanted = chunk.subarray(0, limit - done);
      for (let at = 0; at < wanted.length; at += BATCH) {
        put(formatter.write(wanted.subarray(at, at + BATCH)));
      }
      done += wanted.length;
      if (done === limit) break;
    }
    // With no rows, hexdump still writes the length of a file that it skipped whole.
    if (style !== 'hexdump' || done > 0 || (limit > 0 && input.size)) write(formatter.end());
  });
}
