import {
  asciiToString,
  assertBytes,
  assertStringFits,
  type Bytes,
  type Incremental,
  incremental,
  readUtf8,
} from '@x/internal';
import { createIncludeWriter, createPlainWriter } from './bare.ts';
import { layoutOf } from './layout.ts';
import { type FormatDumpOptions, readSettings, type Settings } from './options.ts';
import { createRowWriter } from './rows.ts';

/** Bytes made into a string at a time. */
const BATCH = 65536;

function createWriter(settings: Settings): Incremental<Uint8Array, Bytes> {
  if (settings.style === 'plain') return createPlainWriter(settings);
  return settings.style === 'include' ? createIncludeWriter(settings) : createRowWriter(settings);
}

/** The fewest characters that a byte takes. */
function leastPerByte(settings: Settings): number {
  if (settings.squeeze) return 0;
  if (settings.style === 'plain') return 2;
  return settings.style === 'include' ? 6 : 1 + (layoutOf(settings).textAt + 9) / settings.columns;
}

/** A hex dump, exactly as xxd or `hexdump -C` writes it. */
export function formatDump(bytes: Uint8Array, options?: FormatDumpOptions): string {
  assertBytes(bytes);
  const settings = readSettings(options);
  assertStringFits(Math.floor(bytes.length * leastPerByte(settings)));
  const writer = createWriter(settings);
  let text = '';
  function append(part: Bytes): void {
    assertStringFits(text.length + part.length);
    text += settings.paint ? readUtf8(part, true, 0) : asciiToString(part);
  }
  for (let at = 0; at < bytes.length; at += BATCH) {
    append(writer.write(bytes.subarray(at, at + BATCH)));
  }
  append(writer.end());
  return text;
}

/** `formatDump` in chunks. The text comes as bytes. */
export function createDumpFormatter(options?: FormatDumpOptions): Incremental<Uint8Array, Bytes> {
  const writer = createWriter(readSettings(options));
  return incremental({
    write(chunk) {
      assertBytes(chunk);
      return writer.write(chunk);
    },
    end: writer.end,
  });
}
