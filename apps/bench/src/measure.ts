import { encodeHex } from '@x/hex';
import { randomBytes } from './inputs.ts';
import { KIB, type Operation, type Row, SIZES } from './operation.ts';
import { median } from './statistics.ts';

const WARM_UP_MS = 50;
const SAMPLE_MS = 1.5;
const ROUNDS = 81;

/** Rounds stop early, after at least three, once a row has taken this long. */
const ROW_MS = 2500;

type Run = (input: unknown) => unknown;

let loops = 0;

/**
 * Returns a function that times `count` calls. Each contestant gets its own copy of the loop, so
 * that none inherits another's call site. Reading a string flattens it, as any use of it would.
 */
function createTimer(run: Run, input: unknown): (count: number) => number {
  const body = `return (count) => { // loop ${loops++}
    const start = performance.now();
    for (let call = 0; call < count; call++) {
      const result = run(input);
      sink[0] = result;
      if (typeof result === 'string') sink[1] = result.charCodeAt(result.length >> 1);
    }
    return performance.now() - start;
  }`;
  return new Function('run', 'input', 'sink', body)(run, input, [null, null]);
}

/** In a fixed order, one contestant would always inherit the same other's garbage. */
function shuffled<Item>(items: Item[]): Item[] {
  return items
    .map((item) => ({ item, key: Math.random() }))
    .sort((left, right) => left.key - right.key)
    .map(({ item }) => item);
}

/** The median nanoseconds of each run. They take turns, in a new order every round. */
export function race(runs: Run[], input: unknown): number[] {
  const lanes = runs.map((run) => {
    const time = createTimer(run, input);
    let count = 1;
    for (let spent = 0; spent < WARM_UP_MS; ) {
      const elapsed = time(count);
      spent += elapsed;
      count = Math.ceil(count * Math.min(4, SAMPLE_MS / Math.max(elapsed, 0.01)));
    }
    return { time, count, samples: [] as number[] };
  });
  const deadline = performance.now() + ROW_MS;
  for (let round = 0; round < ROUNDS && (round < 3 || performance.now() < deadline); round++) {
    for (const { time, count, samples } of shuffled(lanes)) {
      // An untimed call takes the cache back from the contestant before.
      if (count > 1) time(1);
      samples.push((time(count) * 1e6) / count);
    }
  }
  return lanes.map(({ samples }) => median(samples));
}

/** One spelling for a value that libraries give as bytes, hex, or a signed or unsigned integer. */
function spell(answer: unknown): string {
  if (typeof answer === 'number') return (answer >>> 0).toString(16);
  if (typeof answer === 'bigint') return answer.toString(16);
  return answer instanceof Uint8Array ? encodeHex(answer) : String(answer);
}

function agree(ours: unknown, theirs: unknown): boolean {
  const isInteger = typeof ours === 'number' || typeof ours === 'bigint';
  return isInteger
    ? BigInt(`0x${spell(ours)}`) === BigInt(`0x${spell(theirs)}`)
    : spell(ours) === spell(theirs);
}

function refuses(run: Run, input: unknown): boolean {
  try {
    run(input);
    return false;
  } catch {
    return true;
  }
}

/** Checks every contestant's answer against ours, and then times them all. */
export async function measure(operation: Operation): Promise<Row[]> {
  const rows: Row[] = [];
  const entered = new Map<string, Run>();
  for (const size of operation.sizes ?? SIZES) {
    const input = operation.input(size);
    const all = await operation.contestants(size);
    const answer = (all.xb as Run)(input);
    const ours = answer instanceof Uint8Array ? answer.slice() : answer;
    // A library with a limit on its input sits out the sizes beyond it.
    const entries = Object.entries(all).filter(
      (entry): entry is [string, Run] => !!entry[1] && !refuses(entry[1], input),
    );
    for (const [name, run] of entries) {
      if (!agree(ours, run(input)))
        throw new Error(`${operation.name}, ${size} bytes: ${name} and xb disagree`);
      entered.set(name, run);
    }
    const [source, target] = [randomBytes(size), new Uint8Array(size)];
    const runs = entries.map(([, run]) => run);
    const medians = race(size >= 64 * KIB ? [...runs, () => target.set(source)] : runs, input);
    const timings = entries.map(([name], index) => ({
      name,
      nanoseconds: medians[index],
      isStrict: true,
    }));
    rows.push({ operation: operation.name, size, timings, copy: medians[runs.length] });
  }
  // Bad input comes last, so that no error path has disturbed the compiled code.
  for (const timing of rows.flatMap((row) => row.timings)) {
    timing.isStrict = (operation.bad ?? []).every((bad) =>
      refuses(entered.get(timing.name) as Run, bad),
    );
  }
  return rows;
}
