// A recipe is a graph. Each stage takes steps on parts, joins them and hashes the result, and that
// digest may be a part or the key of a later stage. Everything that follows a recipe does it by `walk`.
import { decodeHex } from '@x/hex';
import { concat } from '@x/internal';
import { applySteps, type Step } from '../mistakes/step.ts';
import { hashMessage, type Method } from './method.ts';
import { fieldName, INPUT, isSlot, type Join, KEY, memberName, type Parts } from './parts.ts';
import type { Presentation } from './presentation.ts';

/** What a change can name besides the slot of one part: every field and member, or the parts once joined. */
export const FIELDS = '{fields}';
export const MESSAGE = '{message}';

/** Steps on a part. They hold for the later stages too. */
export interface Change {
  part: string;
  steps: readonly Step[];
}

export interface Stage {
  changes: readonly Change[];
  join: Join;
  /** It is there if the method has a keying. */
  key?: Join;
  method: Method;
}

/** A stage whose digest the later ones find in a slot, such as `{@inner}`. */
export interface InnerStage extends Stage {
  slot: string;
}

/** The last stage, and those before it. */
export interface Graph extends Stage {
  inner: readonly InnerStage[];
}

export interface Recipe extends Graph {
  presentation: Presentation;
}

/** A graph whose last algorithm is still to be chosen. */
export type OpenGraph = Omit<Graph, 'method'>;

/** What a stage hashes. */
export interface Feed<Value> {
  message: Value;
  key?: Value;
}

/** The meaning of each kind of node, as bytes, as code or as a trace. `undefined` ends the walk. */
export interface Walker<Value> {
  part(item: string): Value | undefined;
  step(step: Step, value: Value, part: string): Value | undefined;
  join(values: Value[], role: 'message' | 'key'): Value;
  digest(stage: InnerStage, feed: Feed<Value>): Value | undefined;
}

export function stepsOn({ changes }: Pick<Stage, 'changes'>, part: string): Step[] {
  return changes.flatMap((change) => (change.part === part ? change.steps : []));
}

/** The slots that the stages read, each once. */
export function slotsOf(shape: OpenGraph): string[] {
  const slots: string[] = [];
  const add = (item: string): unknown => isSlot(item) && !slots.includes(item) && slots.push(item);
  for (let at = 0; at <= shape.inner.length; at++) {
    const { join, key } = shape.inner[at] ?? shape;
    join.forEach(add);
    key?.forEach(add);
  }
  return slots;
}

function isNamed(slot: string): boolean {
  return (fieldName(slot) ?? memberName(slot)) !== undefined;
}

export function needsInput(shape: OpenGraph): boolean {
  return slotsOf(shape).some((slot) => slot === INPUT || memberName(slot) !== undefined);
}

/** The graph with more changes: to the parts before all others, and to the last message after them. */
export function withChanges<Whole extends OpenGraph>(
  shape: Whole,
  added: readonly Change[],
): Whole {
  const early = added.filter(({ part }) => part !== MESSAGE);
  const late = added.filter(({ part }) => part === MESSAGE);
  const [first, ...rest] = shape.inner;
  if (!first) return { ...shape, changes: [...early, ...shape.changes, ...late] };
  const inner = [{ ...first, changes: [...early, ...first.changes] }, ...rest];
  return { ...shape, inner, changes: [...shape.changes, ...late] };
}

/** Visits every node but the last digest, each after those that it needs, and gives what that is fed. */
export function walk<Value>(shape: OpenGraph, walker: Walker<Value>): Feed<Value> | undefined {
  let bound: Map<string, Value> | undefined;
  const read = (item: string): Value | undefined => bound?.get(item) ?? walker.part(item);

  function join(items: Join, role: 'message' | 'key'): Value | undefined {
    const values = items.map(read);
    return values.includes(undefined) ? undefined : walker.join(values as Value[], role);
  }

  function take(steps: readonly Step[], value: Value | undefined, part: string): Value | undefined {
    return steps.reduce((done, step) => done && walker.step(step, done, part), value);
  }

  function bind(slot: string, value: Value | undefined): boolean {
    bound ??= new Map();
    return value !== undefined && !!bound.set(slot, value);
  }

  function feed(stage: Omit<Stage, 'method'>): Feed<Value> | undefined {
    for (const { part, steps } of stage.changes) {
      if (part === MESSAGE) continue;
      for (const slot of part === FIELDS ? slotsOf(shape).filter(isNamed) : [part])
        if (!bind(slot, take(steps, read(slot), slot))) return undefined;
    }
    let message = join(stage.join, 'message');
    for (const { part, steps } of stage.changes)
      if (part === MESSAGE) message = take(steps, message, part);
    const key = stage.key && join(stage.key, 'key');
    return message && (key || !stage.key) ? { message, key } : undefined;
  }

  for (const stage of shape.inner) {
    const fed = feed(stage);
    if (!bind(stage.slot, fed && walker.digest(stage, fed))) return undefined;
  }
  return feed(shape);
}

/** Gives each node its bytes. */
export function evaluator(part: Parts): Walker<Uint8Array> {
  return {
    part,
    step: (step, bytes) => applySteps([step], bytes),
    join: (pieces) => (pieces.length === 1 ? pieces[0] : concat(pieces)),
    digest({ method }, { message, key }) {
      const hex = hashMessage(method, message, key);
      return hex === undefined ? hex : decodeHex(hex);
    },
  };
}

/** The digest in hex, or `undefined` if the graph does not apply to these parts. */
export function runGraph(graph: Graph, parts: Parts): string | undefined {
  const fed = walk(graph, evaluator(parts));
  return fed && hashMessage(graph.method, fed.message, fed.key);
}

/** Stands for the open part among the pieces of a value. */
const GAP = /* @__PURE__ */ new Uint8Array(0);

/** What the last stage is fed around one part. That must only be joined, once, into its message. */
export function splitAt(shape: OpenGraph, parts: Parts, slot: string) {
  const plain = evaluator(parts);
  const whole = (pieces?: Uint8Array[]) =>
    pieces && !pieces.includes(GAP) ? concat(pieces) : undefined;
  const alone = (bytes: Uint8Array | undefined) => bytes && [bytes];
  const fed = walk<Uint8Array[]>(shape, {
    part: (item) => alone(item === slot ? GAP : parts(item)),
    join: (values) => values.flat(),
    step: (step, pieces) => alone(applySteps([step], whole(pieces))),
    digest: (stage, { message, key = [] }) =>
      alone(
        whole([...message, ...key]) &&
          plain.digest(stage, { message: concat(message), key: stage.key && concat(key) }),
      ),
  });
  const at = fed?.message.indexOf(GAP) ?? -1;
  const [before, after, key] = [
    fed?.message.slice(0, at),
    fed?.message.slice(at + 1),
    fed?.key,
  ].map(whole);
  return at >= 0 && before && after && (key || !shape.key) ? { before, after, key } : undefined;
}

/** The key of a stage that names none. */
export const OWN_KEY: Join = [KEY];
