import type { HostName } from './hosts.ts';
import { MIB, type Row } from './operation.ts';
import { lead, markdownRow, markdownTable, sizeLabel, times } from './table.ts';

type Target = [operations: RegExp, size: number, rival: string, ratio: number];

const BEST = 'the best library';

const EVERYWHERE: Target[] = [
  [/Base32/, MIB, BEST, 2],
  [/Base58/, 32, BEST, 1],
  [/Base58/, 20_000, BEST, 10],
  [/xorBytes/, MIB, BEST, 4],
  [/^(crc32|CRC)/, MIB, 'js-crc', 4],
  [/murmur3/, MIB, BEST, 4],
];

const TARGETS: Partial<Record<HostName, Target[]>> = {
  node: [
    [/decodeHex/, MIB, 'Buffer', 1.5],
    [/encodeHexInto/, MIB, 'Buffer', 3],
    [/decodeBase64/, MIB, '@exodus/bytes', 2],
    [/decodeUtf8 (?!ASCII)/, MIB, 'TextDecoder', 2],
    [/sha256\.hex/, 32, 'node:crypto createHash', 2],
    [/sha256\.hex/, 32, 'node:crypto hash', 2],
    [/./, MIB, 'node:', 0.95],
    ...EVERYWHERE,
  ],
  chromium: [
    [/decodeHex|decodeBase64/, 32, BEST, 2],
    [/^sha256$/, MIB, 'hash-wasm', 1.2],
    [/blake3|xxh3_/, MIB, 'hash-wasm', 2],
    [/^crc32$|CRC-64/, MIB, 'hash-wasm', 1.5],
    [/^(?!sha256|blake3|xxh3_|crc32$|CRC-64)/, MIB, 'hash-wasm', 1],
    ...EVERYWHERE,
  ],
};

/** The goals that name a rival or a ratio of their own, each met or missed. */
export function targetTable(host: HostName, rows: Row[]): string | undefined {
  const lines = TARGETS[host]?.flatMap(([operations, size, rival, goal]) =>
    rows.flatMap((row) => {
      const ratio = lead(row, rival === BEST ? undefined : ({ name }) => name.startsWith(rival));
      if (row.size !== size || !operations.test(row.operation) || !ratio) return [];
      const against = rival === 'node:' ? "Node's own" : rival;
      return markdownRow([
        row.operation,
        sizeLabel(size),
        against,
        `${goal}x`,
        ratio < goal ? `**${times(ratio)}, missed**` : times(ratio),
      ]);
    }),
  );
  return lines && markdownTable(['Operation', 'Size', 'Against', 'Goal', 'Measured'], lines);
}
