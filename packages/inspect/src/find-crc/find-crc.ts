import { assertInteger, assertOptions, isBytes } from '@x/internal';
import { advise, BEYOND_CHANCE, RIVAL_RATIO } from './advice.ts';
import { findKnown, findUnknown } from './candidates.ts';
import { readSamples } from './samples.ts';
import type { CrcReport, CrcSample, FindCrcOptions, FoundCrc } from './types.ts';

/** A solved model likelier than this to be luck is noise. */
const MAX_SOLVED_CHANCE = 0.5;

function family({ width, poly, refin, refout, endian }: FoundCrc): string {
  return [width, poly, refin, refout, endian].join();
}

/**
 * Finds the CRC or simple sum that gives every sample: first among the known ones, in both byte
 * orders, and then by solving for a polynomial, init and xorout of up to 64 bits.
 */
export function findCrc(samples: readonly CrcSample[], options?: FindCrcOptions): CrcReport {
  assertOptions(options);
  const width = options?.width;
  if (width !== undefined) assertInteger(width, 'width', 3, 82);
  const all = readSamples(samples);
  const areFrames = isBytes(samples[0]);
  const layouts =
    width === undefined
      ? all
      : all
          .filter(
            ({ minWidth, maxWidth }) => minWidth <= width && (width <= maxWidth || !areFrames),
          )
          .map((layout) => ({ ...layout, minWidth: width, maxWidth: width }));

  const found = findKnown(layouts);
  let isOpen = false;
  if (!found.some(({ chance }) => chance < BEYOND_CHANCE)) {
    const unknown = findUnknown(layouts);
    isOpen = unknown.isOpen;
    found.push(...unknown.models.filter(({ chance }) => chance < MAX_SOLVED_CHANCE));
  }
  found.sort((a, b) => a.chance - b.chance);

  // Some fits are one checksum in two guises: a palindrome in both orders, or a sum and a constant.
  const guises = (model: FoundCrc, other: FoundCrc): boolean =>
    model.kind === 'solved'
      ? family(model) === family(other)
      : model.name === other.name && model.endian === other.endian;
  const models = found.filter(
    (model, index) =>
      model.chance <= found[0].chance * RIVAL_RATIO &&
      !found.slice(0, index).some((other) => guises(model, other)) &&
      !(
        model.kind === 'sum' &&
        BigInt(model.init) !== 0n &&
        found.some((other) => other.kind === 'sum' && BigInt(other.init) === 0n)
      ),
  );
  const advice = advise(models, all[0].observations, { isOpen, areFrames });
  return { models, settled: advice === null, advice };
}
