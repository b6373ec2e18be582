import { encodeHex } from '@x/hex';
import { randomBytes } from './inputs.ts';
import { type Contestant, KIB, MIB, type Operation, type Row } from './operation.ts';
import { race } from './race.ts';

type NamedContestant = [name: string, run: Contestant<unknown>];

/** Inputs whose answers are compared. */
const CHECKED = 4;

/** Enough different inputs that no branch predictor learns them. */
function poolSize(size: number): number {
  return size <= KIB ? 256 : Math.max(2, Math.min(16, Math.floor(MIB / size)));
}

/** One spelling for a value that libraries give as bytes, hex, or a signed or unsigned integer. */
function spell(answer: unknown): string {
  if (Number.isInteger(answer)) return ((answer as number) >>> 0).toString(16);
  if (typeof answer === 'bigint') return answer.toString(16);
  return answer instanceof Uint8Array ? encodeHex(answer) : String(answer);
}

function prepared(run: Contestant<unknown>, input: unknown): unknown {
  return run.prepare ? run.prepare(input) : input;
}

function refuses(run: Contestant<unknown>, input: unknown): boolean {
  try {
    run(prepared(run, input));
    return false;
  } catch {
    return true;
  }
}

async function checkAnswers(
  entries: NamedContestant[],
  input: unknown,
  title: string,
): Promise<void> {
  let ours: string | undefined;
  let isInteger = false;
  for (const [name, run] of entries) {
    const answer = await run(prepared(run, input));
    if (ours === undefined) isInteger = Number.isInteger(answer) || typeof answer === 'bigint';
    const spelt = isInteger ? spell(answer).replace(/^0+/, '') : spell(answer);
    ours ??= spelt;
    if (spelt !== ours) throw new Error(`${title}: ${name} and xb disagree`);
  }
}

/** Checks every contestant's answers against ours, and then times them all. */
export async function measure(
  family: string,
  operation: Operation,
  sizes: readonly number[],
): Promise<Row[]> {
  const rows: Row[] = [];
  const entered = new Map<string, Contestant<unknown>>();
  for (const size of sizes) {
    const pool = Array.from({ length: poolSize(size) }, (_, seed) => operation.input(size, seed));
    // A library with a limit on its input sits out the sizes beyond it.
    const entries = Object.entries(await operation.contestants(size)).filter(
      (entry): entry is NamedContestant =>
        !!entry[1] && (entry[0] === 'xb' || !!operation.isAsync || !refuses(entry[1], pool[0])),
    );
    for (const input of pool.slice(0, CHECKED))
      await checkAnswers(entries, input, `${operation.name}, ${size} bytes`);
    for (const [name, run] of entries) entered.set(name, run);

    const lanes = entries.map(([, run]) => ({
      run,
      pool: pool.map((input) => prepared(run, input)),
    }));
    if (size >= 64 * KIB) {
      const target = new Uint8Array(size);
      lanes.push({ run: (source) => target.set(source as Uint8Array), pool: [randomBytes(size)] });
    }
    const medians = await race(lanes, operation.isAsync);
    const timings = entries.map(([name], index) => ({
      name,
      nanoseconds: medians[index],
      isStrict: true,
    }));
    rows.push({ family, operation: operation.name, size, timings, copy: medians[entries.length] });
  }
  // Bad input comes last, so that no error path has disturbed the compiled code.
  for (const timing of rows.flatMap((row) => row.timings)) {
    const run = entered.get(timing.name) as Contestant<unknown>;
    timing.isStrict = (operation.bad ?? []).every((bad) => refuses(run, bad));
  }
  return rows;
}
