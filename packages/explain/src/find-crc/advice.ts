// Says why an answer is not settled, and which further sample would help.
import { countBytes } from './describe.ts';
import { readField } from './field.ts';
import { type Fit, predict, SURE_MARGIN, sentWidth, toHex } from './model.ts';
import { findExperiment, isRival } from './rivals.ts';
import { type Capture, distinctFrames, isConstantAt } from './samples.ts';

/** In longer messages, the algebra reaches only the likeliest layouts. */
const LONG_MESSAGE = 256;

/** So many different frames of one length show that the device sends no other. */
const FIXED_LENGTH_FROM = 6;

export const OPEN_INIT =
  'Other values of init and xorout also fit these samples, so the model may fail at other lengths.';

/** The words for the samples that might be added. */
export function wording({ frames, checksumSize = 0 }: Capture) {
  const unit = checksumSize > 0 ? 'message' : 'frame';
  const lengths = frames.map((frame) => frame.length - checksumSize);
  const shortest = lengths.reduce((least, length) => Math.min(least, length));
  return {
    unit,
    areSameLength: new Set(lengths).size === 1,
    unrelated: `of ${countBytes(shortest)} with unrelated content`,
    longer: `a ${unit} of ${countBytes(shortest + 1)}`,
  };
}

/** For a capture that nothing fits. */
export function adviseOnNone(capture: Capture, isOpen: boolean): string {
  const { checksumSize = 0 } = capture;
  const frames = distinctFrames(capture.frames);
  const messages = frames.map((frame) => frame.subarray(0, -(checksumSize || 1)));
  if (distinctFrames(messages).length < frames.length) {
    return 'One message comes with two different checksums. A sample is miscopied, or the checksum also covers something else, such as a counter or an address.';
  }
  const checksumBytes = Array.from({ length: checksumSize }, (_, index) => -1 - index);
  if (checksumSize && frames.length > 1 && checksumBytes.every((at) => isConstantAt(frames, at))) {
    return 'The checksum is the same in every sample, so it is probably a fixed value and not a checksum. Give whole frames, and the search will look for the checksum in them.';
  }
  if (messages.some((message) => message.length > LONG_MESSAGE)) {
    return `No checksum fits in the usual layouts. The search tries fewer layouts on long samples, so give only those of up to ${LONG_MESSAGE} bytes, if the device sends any.`;
  }
  if (!isOpen && frames.length > 3) {
    const more =
      frames.length < 8 ? ' More samples would show whether one of these is corrupt.' : '';
    return `No catalogued CRC, sum, LFSR digest or other CRC of up to 64 bits fits all of these samples. Check that each sample is copied exactly, that all are the same kind of frame, and that any escaping is undone.${more}`;
  }
  const { unit, areSameLength, unrelated } = wording(capture);
  const more = frames.length > 2 ? `another ${unit}` : `two more ${unit}s`;
  const other = areSameLength ? ', and one a byte longer or shorter' : '';
  return `No known checksum fits, and the samples are too few or too alike to solve for an unknown CRC. Add ${more} ${unrelated}${other}.`;
}

/** Advice names no more corrupt samples than this. */
const MAX_NAMED = 8;

export function adviseOnCorrupt(fit: Fit, indices: number[], { frames }: Capture): string {
  const { name, width } = fit.model;
  const start = `Nothing fits every sample, but ${name ?? `a CRC of ${width} bits`} fits all except`;
  if (indices.length > 1) {
    const numbers = indices.slice(0, MAX_NAMED).map((index) => index + 1);
    const more = indices.length > MAX_NAMED ? ` and ${indices.length - MAX_NAMED} more` : '';
    const doubt =
      indices.length * 6 > frames.length
        ? ' Since so many fail, they may be another kind of frame, or the model may be incomplete.'
        : '';
    return `${start} samples ${numbers.join(', ')}${more}. Check those, or leave them out.${doubt}`;
  }
  const frame = frames[indices[0]];
  const [has, needs] = [readField(fit.layout.field, frame), predict(fit, frame)];
  const values =
    has === undefined || needs === undefined
      ? ''
      : ` It has the checksum ${toHex(has, sentWidth(fit.model))} where ${toHex(needs, sentWidth(fit.model))} is expected.`;
  return `${start} sample ${indices[0] + 1}.${values} Check that one, or leave it out.`;
}

const COINCIDENCE = 'The fit may be a coincidence';

function adviseOnRival(best: Fit, rival: Fit, place: number, capture: Capture): string {
  const { unit, areSameLength, unrelated, longer } = wording(capture);
  const both = areSameLength ? `, and ${longer}` : '';
  const start = best.margin > SURE_MARGIN ? 'The' : `${COINCIDENCE}, and the`;
  const general = `${start} samples are too few to tell these models apart. Add another ${unit} ${unrelated}${both}.`;
  const experiment = findExperiment(best, rival, capture.frames);
  if (!experiment) return general;
  const { offset, byte, predictions } = experiment;
  const first = toHex(predictions[0], sentWidth(best.model));
  const second = toHex(predictions[1], sentWidth(rival.model));
  return `${general} For example, sample 1 with ${toHex(byte, 8)} at offset ${offset} would have the checksum ${first} by model 1, and ${second} by model ${place + 1}.`;
}

/** `null` if the best fit is settled. */
export function advise(fits: readonly Fit[], capture: Capture): string | null {
  const [best] = fits;
  const { unit, areSameLength, unrelated, longer } = wording(capture);
  if (best.isRegular) {
    return `${COINCIDENCE}. The supposed checksum changes so little, or so regularly, that it could be a counter, a sensor reading or a copy of another byte. Add ${unit}s in which several bytes change at once.`;
  }
  const place = fits.findIndex((fit) => fit !== best && isRival(best, fit, capture.frames[0]));
  if (place > 0) return adviseOnRival(best, fits[place], place, capture);
  const isFixed = areSameLength && distinctFrames(capture.frames).length >= FIXED_LENGTH_FROM;
  const needsLength = !best.model.anyLength && !best.model.lfsr && !isFixed;
  if (best.margin > SURE_MARGIN) return needsLength ? `${OPEN_INIT} Add ${longer}.` : null;
  const also = needsLength ? ` To determine init and xorout, also add ${longer}.` : '';
  return `${COINCIDENCE}, because the samples are too few. Add another ${unit} ${unrelated}.${also}`;
}
