import {
  assertInteger,
  type Bytes,
  concat,
  type Incremental,
  incremental,
  readChoice,
} from '@x/internal';
import { createLineCutter } from './lines.ts';
import { Output } from './output.ts';
import { DumpReader } from './reader.ts';

export interface ParseDumpOptions {
  /** For a row that starts past the end of the last: throw (the default), or fill in zeros. */
  gaps?: 'error' | 'zero';
  /** The offset in the dump at which the result starts: 0 by default, or that of the first row. */
  offset?: number | 'first';
  /** The most bytes that gaps and `*` lines may add in all. 256 MiB by default. */
  maxFill?: number;
}

const DEFAULT_MAX_FILL = 256 * 1024 * 1024;

/**
 * `parseDump` in chunks. Each call gives its bytes as a series of arrays, made as they are iterated,
 * since one `*` line can stand for more than memory holds.
 */
export function createDumpParser(
  options?: ParseDumpOptions,
): Incremental<string | Uint8Array, Iterable<Bytes>> {
  const fillsGaps = readChoice(options, 'gaps', ['error', 'zero']) === 'zero';
  const { offset = 0, maxFill = DEFAULT_MAX_FILL } = options ?? {};
  if (offset !== 'first') assertInteger(offset, 'offset', Number.MIN_SAFE_INTEGER);
  assertInteger(maxFill, 'maxFill');
  const output = new Output();
  const reader = new DumpReader({ fillsGaps, offset, maxFill }, output);
  const lines = createLineCutter((codes, from, to, start) => reader.read(codes, from, to, start));
  return incremental({
    write(chunk) {
      lines.write(chunk);
      return output.take();
    },
    end() {
      lines.end();
      reader.end();
      return output.take();
    },
  });
}

/** The bytes of a dump from xxd, `hexdump -C`, `od -t x1`, Wireshark or tcpdump. */
export function parseDump(dump: string | Uint8Array, options?: ParseDumpOptions): Bytes {
  const parser = createDumpParser(options);
  const [most, rest] = [parser.write(dump), parser.end()];
  return concat([...most, ...rest]);
}
