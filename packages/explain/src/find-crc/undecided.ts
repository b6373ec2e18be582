// What the samples leave open about a model that fits them all, and which frame would decide it.
import { OPEN_INIT, wording } from './advice.ts';
import { listSiblings } from './catalogue.ts';
import { describeUnsent } from './describe.ts';
import { fieldStart } from './field.ts';
import { messageOf } from './message.ts';
import type { Fit, Model } from './model.ts';
import { showBytes } from './parts.ts';
import { areText, type Capture, distinctFrames, isConstantAt } from './samples.ts';
import { solveBytes, toUnsent } from './unsent.ts';

/** Whether the model has a constant of its own, in which any fixed bytes are lost. */
function hasConstant({ isFitted, poly, unsent, init, xorout, width }: Model): boolean {
  const usual = poly === null ? [0n] : [0n, (1n << BigInt(width)) - 1n];
  return isFitted && (unsent !== undefined || !usual.includes(init) || !usual.includes(xorout));
}

/** The second sum of up to 22 bytes stays below 65521. */
function hasOpenModulus({ sum, width, init }: Model, frames: Uint8Array[]): boolean {
  const isOfBytes = sum?.operation === 'fletcher' && sum.unit === 'bytes' && width === 32;
  return isOfBytes && init <= 1n && frames.every(({ length }) => length <= 22 + 4);
}

/** The bytes that start every frame, apart from the checksum: a constant can stand in for them. */
function describeFixedStart(fit: Fit, capture: Capture, isSettled: boolean): string | undefined {
  const { field, skip } = fit.layout;
  const { frames } = capture;
  const start = fieldStart(field, frames[0]);
  const [first, limit] = start === 0 ? [field.size, frames[0].length] : [0, start];
  let end = first;
  while (end < limit && isConstantAt(frames, end)) end++;
  if (end === first) return undefined;
  const { unit, areSameLength } = wording(capture);
  const isText = areText(frames);
  const bytes = showBytes(frames[0].subarray(first, end), isText);
  const [place, it] =
    end === first + 1 ? [`offset ${first}`, 'it'] : [`offsets ${first} to ${end - 1}`, 'them'];
  let use = `includes ${it}, so pass ${it} too`;
  if (skip > first) use = `includes those from offset ${skip} on, so pass those too`;
  if (skip >= end) use = `leaves ${it} out, so do not pass ${it}`;
  // At one length, the wrong CRC of the catalogue can fit with the help of an unsent byte.
  const length = fit.model.anyLength && !areSameLength ? '' : ' and is as long as a sample';
  return [
    `Every ${unit} has ${isText ? `"${bytes}"` : bytes} at ${place}.`,
    `This model ${use} when you compute the checksum.`,
    isSettled
      ? `The model is right for every ${unit} that has ${it}${length}, whether or not the device's own checksum covers ${it}.`
      : `For such ${unit}s, it does not matter whether the device's own checksum covers ${it}.`,
    `Only a ${unit} that differs there could show which, if the device ever sends one.`,
  ].join(' ');
}

/** The likeliest other CRCs of the catalogue that, with some unsent bytes, give the same checksums. */
function listEquals({ model, layout }: Fit, frames: Uint8Array[]): string[] {
  if (model.slice) return [];
  const after = (model.unsent?.after.length ?? 0) / 2;
  const before = after > 0 ? (model.unsent?.before.length ?? 0) / 2 : Math.ceil(model.width / 8);
  const byLength = new Map(frames.map((frame) => [frame.length, frame]));
  const samples = [...byLength.values()].slice(0, 8).map((frame) => {
    const message = messageOf(layout, frame) as Uint8Array;
    return { message, value: model.compute(message) };
  });
  return listSiblings(model)
    .flatMap((listed) => {
      const [bytes] =
        (listed.name !== model.name && solveBytes(listed, before, after, samples)) || [];
      return bytes ? `${listed.name} ${describeUnsent(toUnsent(bytes, before))}` : [];
    })
    .slice(0, 2);
}

/** Advice says why a model is not settled, so that is not repeated here. */
export function listUndecided(fit: Fit, capture: Capture, isSettled: boolean): string[] {
  const { model } = fit;
  const { unit, longer } = wording(capture);
  const list: string[] = [];
  if (isSettled && !model.anyLength) {
    const open = model.lfsr
      ? 'Samples of one length do not show at which end the digest starts, so the model may fail at other lengths.'
      : OPEN_INIT;
    list.push(`${open} To decide it, add ${longer}.`);
  }
  const frames = distinctFrames(capture.frames);
  if (hasOpenModulus(model, frames)) {
    list.push(
      `The samples are too short to show whether the modulus is 65521, as in Adler-32, or 65535. To decide it, add a ${unit} of 100 bytes.`,
    );
  }
  if (!hasConstant(model)) return list;
  const fixed = describeFixedStart(fit, capture, isSettled);
  const equals = listEquals(fit, frames);
  if (fixed) list.push(fixed);
  if (equals.length > 0 || (!fixed && model.poly === null)) {
    const same =
      equals.length > 0 ? ` The same checksums come from ${equals.join(', and from ')}.` : '';
    list.push(
      `The checksum may cover bytes that are not sent, such as an address, so the model may fail for another device or ID.${same} To decide it, search the ${unit}s of another device or ID separately, and compare the two models.`,
    );
  }
  return list;
}
