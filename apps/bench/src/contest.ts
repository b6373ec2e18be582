// What runs inside each runtime. Every operation gets a process or a page of its own.
import { measure } from './measure.ts';
import type { Row } from './operation.ts';
import { CODECS } from './operations/codecs.ts';
import { DIGESTS } from './operations/digests.ts';
import { NUMBERS } from './operations/numbers.ts';
import { TEXT } from './operations/text.ts';

const OPERATIONS = [...CODECS, ...TEXT, ...NUMBERS, ...DIGESTS];

/** The rows of the named operation, or without a name, the names of them all. */
export async function contest(name?: string): Promise<Row[] | string[]> {
  const chosen = OPERATIONS.find((each) => each.name === name);
  return chosen ? measure(chosen) : OPERATIONS.map((each) => each.name);
}
