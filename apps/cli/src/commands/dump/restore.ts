import { createDumpParser } from '@x/hex/dump';
import { UsageError } from '../../failure.ts';
import type { Input } from '../../io/input.ts';
import { withNotation } from '../../io/notation.ts';
import type { Write } from '../../io/output.ts';
import type { DumpFlags } from './flags.ts';

/** The library's mends, and the same in this command's flags. */
const MENDS: [string | RegExp, string][] = [
  ['as plain hex', 'with -r -p'],
  ['raise the limit', 'raise --max-fill'],
  [/(needs (\d+) .*)use the option offset: 'first'/, '$1add -s -$2; else raise --max-fill'],
  ['ask for a lower offset', 'check -s'],
];

async function restorePlain(chunks: AsyncIterable<Uint8Array>, write: Write): Promise<void> {
  const parser = (await import('@x/hex')).createHexParser();
  for await (const chunk of chunks) write(parser.write(chunk));
  write(parser.end());
}

export function restoreDump(input: Input, flags: DumpFlags, write: Write): Promise<void> {
  const { plain, seek = 0, maxFill } = flags;
  if (plain && seek !== 0) throw new UsageError('-s moves offsets, and with -r -p there are none');
  return withNotation(input, async (chunks) => {
    if (plain) return restorePlain(chunks, write);
    const parser = createDumpParser({ gaps: 'zero', offset: -seek, maxFill });
    try {
      for await (const chunk of chunks) for (const bytes of parser.write(chunk)) write(bytes);
      for (const bytes of parser.end()) write(bytes);
    } catch (error) {
      if (error instanceof Error) {
        for (const [mend, flag] of MENDS) error.message = error.message.replace(mend, flag);
      }
      throw error;
    }
  });
}
