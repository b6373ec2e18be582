// An arrangement is a graph that the search builds from the parts given, with its last algorithm left open.
import { type OpenGraph, OWN_KEY } from '../graph/graph.ts';
import type { Keying } from '../graph/method.ts';
import { FILE_NAME, FILE_PATH, INPUT, type Join, KEY, literal, SALT } from '../graph/parts.ts';
import { SALTINGS } from '../graph/words.ts';
import type { Step } from '../mistakes/step.ts';
import type { Clues } from './clues.ts';
import {
  type FieldOrder,
  insertions,
  listOrders,
  type Named,
  type Priced,
  pairJoins,
  priced,
  SEPARATORS,
  selections,
  separated,
  withSecret,
} from './joins.ts';
import { type Scheme, SORTED_FIELDS } from './schemes.ts';
import type { Suspect } from './suspects.ts';

export interface Arrangement extends OpenGraph {
  keying: Keying | undefined;
  cost: number;
  /** 0 for a plain or well-known one, and 2 for one of so many that no mistake is added to it. */
  mistakes: number;
  /** What it is known as, where it is known. */
  model?: SchemeModel;
  /** The only methods to try. */
  suspects?: Suspect[];
}

export interface SchemeModel {
  scheme?: Scheme;
  /** The steps that the scheme asks for, which are no mistakes. */
  required: readonly Step[];
  /** Whether the graph is just as the scheme has it. */
  isExact: boolean;
}

/** A use of the secrets: as the key of an HMAC, as items of the message, or neither. */
interface Use {
  key?: Join;
  secrets: string[];
  cost: number;
}

/** What it costs to use a key as a salt, a salt as a key, or a secret not at all. */
const MISUSE_COST = 2;

/** The cost of name=value pairs, of parts in a usual order, and of parts in any other. */
const PAIRS_COST = 2;
const USUAL_COST = 3;
const SHUFFLE_COST = 6;

export const MAX_ARRANGEMENT_COST = 12;

/** The most orders of one choice of parts. Seven parts have 5,040. */
const MAX_ORDERS = 7000;

/** Among more fields than this, the input and the secrets are tried only at the ends. */
const MAX_INSIDE = 12;

/** What it costs to join the members of the input in its place. Each field makes that less likely. */
const MEMBERS_COST = 2;

const NOTHING: readonly never[] = [];
const GATEWAY: SchemeModel = { scheme: SORTED_FIELDS, required: [], isExact: true };

/** Every one has the same properties, which keeps the loop over them fast. */
export function arrange(
  join: Join,
  key: Join | undefined,
  cost: number,
  more: Partial<Arrangement> = {},
): Arrangement {
  const { inner = NOTHING, changes = NOTHING, keying = key && 'hmac', model, suspects } = more;
  const mistakes = more.mistakes ?? (cost > SHUFFLE_COST ? 2 : 1);
  return { inner, changes, join, key, keying, cost, mistakes, model, suspects };
}

function listUses({ given: { key, salt } }: Clues): Use[] {
  if (!key && !salt) return [{ secrets: [], cost: 0 }];
  const secrets = [salt ? SALT : KEY];
  const uses: Use[] = [
    { key: OWN_KEY, secrets: [], cost: key ? 0 : MISUSE_COST },
    { secrets, cost: salt ? 0 : MISUSE_COST },
    { secrets: [], cost: MISUSE_COST + 1 },
    // Some payment services sign a message that also holds the key.
    { key: OWN_KEY, secrets, cost: key && salt ? 0 : 4 },
  ];
  return key && salt ? [...uses, { secrets: [KEY, SALT], cost: 1 }] : uses;
}

/** The input alone or with a secret at one end, and something else in its place. */
export function* plainArrangements({ given: { key, salt, file } }: Clues): Iterable<Arrangement> {
  const secret = (key ?? salt) && OWN_KEY;
  const keyCost = key ? 0 : MISUSE_COST;
  if (secret) {
    for (const keying of ['hmac', 'keyed'] as const)
      yield arrange([INPUT], secret, keyCost, { keying, mistakes: 0 });
    yield arrange([INPUT], secret, 4, { keying: 'hmac-swapped' });
    for (const join of Object.values(SALTINGS)) {
      yield arrange(join, undefined, salt ? 0 : MISUSE_COST, { mistakes: 0 });
      if (key && salt) yield arrange(join, secret, 0, { mistakes: 0 });
    }
    yield arrange([salt ? SALT : KEY], undefined, 6);
  }
  yield arrange([INPUT], undefined, secret ? MISUSE_COST : 0, { mistakes: 0 });
  for (const slot of file === undefined ? [] : [FILE_NAME, FILE_PATH])
    for (const used of new Set([undefined, secret])) yield arrange([slot], used, 4);
}

/** The parts to be joined: the fields with the input, or with its members. */
interface Content {
  orders: Priced<FieldOrder>[];
  rest: string[];
}

/** The parts in this order, with the input and the secrets among them. `left` is what the rest may cost. */
function* usualJoins(
  slots: Join,
  rest: Join,
  secrets: Join,
  label: string | undefined,
  left: number,
): Iterable<Join> {
  const at = (extra: number): readonly string[] => SEPARATORS[left - extra] ?? NOTHING;
  const extras = [...rest, ...secrets];
  for (const items of slots.length + extras.length > 1
    ? insertions(slots, extras, slots.length < 2)
    : []) {
    for (const separator of at(0)) yield separated(items, separator);
    for (const separator of label ? at(1) : []) yield separated([`${label}`, ...items], separator);
    for (const separator of at(3).filter(Boolean))
      yield [...separated(items, separator), separator];
  }
  for (const separator of slots.length > 1 && slots.length <= MAX_INSIDE && left < 6 ? at(4) : [])
    for (const items of insertions(slots, extras, true)) yield separated(items, separator);
  // The secret need not have the separator that the other parts have.
  for (const [separator, own] of secrets.length === 1 ? priced(SEPARATORS) : [])
    if (own <= left && (separator === '&' || (slots.length > 0 && left - own < 2)))
      yield* withSecret(
        separated([...slots, ...rest], separator),
        secrets[0],
        separator,
        left - own,
      );
}

/** The fields in the order given or sorted, as values or as name=value pairs. */
function* usual(
  { expected }: Clues,
  { orders, rest }: Content,
  use: Use,
  cost: number,
): Iterable<Arrangement> {
  const { key, secrets } = use;
  const label = expected.label && /^v\d/.test(expected.label) ? literal(expected.label) : undefined;
  // Payment gateways call their secret a key, although they put it in the message.
  const pairsCost = PAIRS_COST + (secrets.length === 1 && !key ? 0 : use.cost);
  for (const [{ named, isSorted }, orderCost] of orders.filter(
    ([, own]) => own + PAIRS_COST <= cost,
  )) {
    const slots = named.map(({ slot }) => slot);
    for (const join of usualJoins(
      slots,
      rest,
      secrets,
      label,
      cost - orderCost - USUAL_COST - use.cost,
    ))
      yield arrange(join, key, cost);
    if (named.length === 0 || secrets.length > 1) continue;
    const model = isSorted && named.length > 1 && (key || secrets[0]) ? GATEWAY : undefined;
    for (const join of pairJoins(named, rest.length > 0, secrets[0], cost - orderCost - pairsCost))
      yield arrange(join, key, cost, { model, mistakes: cost > PAIRS_COST + 2 ? 2 : 1 });
  }
}

/** Every order of the parts, and of any few of them. The more orders there are, the more each costs. */
function* shuffled(
  items: string[],
  { key, secrets, cost: useCost }: Use,
  cost: number,
): Iterable<Arrangement> {
  let orders = 1;
  for (let count = 1; count <= items.length; count++) {
    orders *= items.length - count + 1;
    if (orders > MAX_ORDERS) return;
    const isAnywhere = orders * (count + 1) ** secrets.length <= MAX_ORDERS;
    const all = orders * (isAnywhere ? count + 1 : 2) ** secrets.length;
    const crowding =
      Math.max(0, Math.floor(Math.log2(all) / 4) - 1) + (count < items.length ? 2 : 0);
    const separators = SEPARATORS[cost - SHUFFLE_COST - useCost - crowding];
    for (const order of separators ? selections(items, count) : [])
      for (const placed of insertions(order, secrets, isAnywhere))
        for (const separator of placed.length > 1 ? separators : separators.filter((each) => !each))
          yield arrange(separated(placed, separator), key, cost, {
            mistakes: placed.length > 4 ? 2 : 1,
          });
  }
}

/** One part has another job: it is the separator, the key, or a piece of the key. */
function* recast(items: string[], secret: string | undefined, cost: number): Iterable<Arrangement> {
  const all = secret ? [...items, secret] : items;
  for (const part of all.length <= 6 ? all : []) {
    const others = all.filter((item) => item !== part);
    const orders = others.length <= 4 ? selections(others, others.length) : [others];
    for (const order of others.length > 0 ? orders : []) {
      if (cost === SHUFFLE_COST + Number(part !== secret))
        yield arrange(separated(order, part), undefined, cost);
      for (const separator of SEPARATORS[cost - SHUFFLE_COST - 2] ?? []) {
        yield arrange(separated(order, separator), [part], cost);
        // These have the secret in the key, and so not in the message.
        if (order.length < 2 || order[0] !== secret) continue;
        for (const key of insertions([part], [secret], false))
          for (const between of new Set(['', separator]))
            yield arrange(separated(order.slice(1), separator), separated(key, between), cost);
      }
    }
  }
}

/** The joins of one cost. An empty input is not one of the parts. */
export function* joinedArrangements(clues: Clues, cost: number): Iterable<Arrangement> {
  const { fields, members, hasInput, given } = clues;
  const secret = given.salt ? SALT : given.key && KEY;
  const uses = listUses(clues);
  const contents: [named: Named[], rest: string[], cost: number][] = [
    [fields, hasInput ? [INPUT] : [], 0],
  ];
  if (members.length > 0)
    contents.push([[...members, ...fields], [], MEMBERS_COST + Math.min(fields.length, 3)]);
  for (const [named, rest, extra] of contents.filter(([, , own]) => own + PAIRS_COST <= cost)) {
    const items = [...named.map(({ slot }) => slot), ...rest];
    const content = { orders: listOrders(named), rest };
    const kinds = [
      ...uses.map((use) => usual(clues, content, use, cost - extra)),
      recast(items, secret, cost - extra),
      ...uses.map((use) => shuffled(items, use, cost - extra)),
    ];
    for (const kind of kinds)
      for (const each of kind) {
        each.cost = cost;
        yield each;
      }
  }
}
