import { bytesToBigInt, bytesToFloat, floatToBytes } from '@x/bits';
import type { VNode } from 'preact';
import { withBytes } from '../../jobs/code.ts';
import { ValueRow } from '../../parts/value-row.tsx';
import { count } from '../../parts/wording.ts';

const MAX_BYTES = 64;
const FLOAT_LENGTHS = [2, 4, 8];

const ORDERS = [
  ['Big-endian', 'big'],
  ['Little-endian', 'little'],
] as const;

interface NumberRow {
  label: string;
  value: string;
  code: string;
}

/** The fewest digits that name a float of this size, if they are fewer than a double shows. */
function countDigits(value: number, size: number): number | undefined {
  const format = size === 2 ? 'float16' : 'float32';
  const bitsOf = (each: number): string => floatToBytes(each, { format }).join();
  for (let digits = 1; size < 8 && digits <= 9; digits++) {
    const short = Number(value.toPrecision(digits));
    if (short === value || !Number.isFinite(value)) return undefined;
    if (bitsOf(short) === bitsOf(value)) return digits;
  }
  return undefined;
}

function listNumbers(bytes: Uint8Array): NumberRow[] {
  const code = (name: string, call: string): string =>
    withBytes(`import { ${name} } from '@x/bits';\n${call};`, bytes);
  const integers = ORDERS.flatMap(([order, endian]) =>
    [false, true].map((signed) => ({
      label: signed ? `${order}, signed` : order,
      value: String(bytesToBigInt(bytes, { endian, signed })),
      code: code(
        'bytesToBigInt',
        `bytesToBigInt(bytes, { endian: '${endian}', signed: ${signed} })`,
      ),
    })),
  );
  if (!FLOAT_LENGTHS.includes(bytes.length)) return integers;
  const floats = ORDERS.map(([order, endian]) => {
    const exact = bytesToFloat(bytes, { endian });
    const digits = countDigits(exact, bytes.length);
    const value = digits ? Number(exact.toPrecision(digits)) : exact;
    const call = `bytesToFloat(bytes, { endian: '${endian}' })`;
    return {
      label: `${order} float`,
      value: Object.is(value, -0) ? '-0' : String(value),
      code: code('bytesToFloat', digits ? `Number(${call}.toPrecision(${digits}))` : call),
    };
  });
  return [...integers, ...floats];
}

/** The selected bytes as integers, and as floats where their count fits one. */
export function Numbers({ part, offset }: { part: Uint8Array; offset: number }): VNode {
  const isShort = part.length <= MAX_BYTES;
  return (
    <div class="integers">
      <h3 class="group" aria-live="polite">
        {count(part.length, 'byte')} selected at offset {offset}
        {isShort && `, as a number of ${part.length * 8} bits`}
      </h3>
      {isShort ? (
        <ul class="rows">
          {listNumbers(part).map(({ label, value, code }) => (
            <ValueRow key={label} name={label} label={label} copy={value} code={code}>
              <samp>{value}</samp>
            </ValueRow>
          ))}
        </ul>
      ) : (
        <p class="note">Select up to {MAX_BYTES} bytes to read them as a number.</p>
      )}
    </div>
  );
}
