import { bytesToBigInt } from '@x/bits';
import type { VNode } from 'preact';
import { withBytes } from '../../jobs/code.ts';
import { ValueRow } from '../../parts/value-row.tsx';
import { count } from '../../parts/wording.ts';
import type { Span } from './cells.ts';

const MAX_BYTES = 64;

const READINGS = [
  ['Big-endian', 'big', false],
  ['Big-endian, signed', 'big', true],
  ['Little-endian', 'little', false],
  ['Little-endian, signed', 'little', true],
] as const;

export function Integers({ bytes, selection }: { bytes: Uint8Array; selection: Span }): VNode {
  const part = bytes.subarray(selection.start, selection.end);
  const isShort = part.length <= MAX_BYTES;
  return (
    <div class="integers">
      <h3 class="group" aria-live="polite">
        {count(part.length, 'byte')} selected at offset {selection.start}
        {isShort && `, as ${part.length * 8} bits`}
      </h3>
      {isShort ? (
        <ul class="rows">
          {READINGS.map(([label, endian, signed]) => {
            const value = String(bytesToBigInt(part, { endian, signed }));
            const call = `bytesToBigInt(bytes, { endian: '${endian}', signed: ${signed} });`;
            const code = withBytes(`import { bytesToBigInt } from '@x/bits';\n${call}`, part);
            return (
              <ValueRow key={label} name={label} label={label} copy={value} code={code}>
                <samp>{value}</samp>
              </ValueRow>
            );
          })}
        </ul>
      ) : (
        <p class="note">Select up to {MAX_BYTES} bytes to read them as an integer.</p>
      )}
    </div>
  );
}
