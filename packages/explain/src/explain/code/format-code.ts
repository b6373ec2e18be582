// Writes a recipe as a short program, by putting together the code in the rows of the tables.
import { attempt, type Options, outOfRange, readChoice, readFlag } from '@x/internal';
import { readGiven, readInput } from '../arguments.ts';
import { NONE } from '../graph/algorithms.ts';
import { type Feed, MESSAGE, type OpenGraph, type Walker, walk } from '../graph/graph.ts';
import { type Method, REPEATS } from '../graph/method.ts';
import {
  fieldName,
  type Given,
  INPUT,
  isSecret,
  isSlot,
  memberName,
  secretIn,
} from '../graph/parts.ts';
import { notationOf, ORDERS, type Presentation, STYLES } from '../graph/presentation.ts';
import { textOf } from '../mistakes/step.ts';
import { plainText } from '../report/command.ts';
import { openRecipe, strictEvaluator } from '../reproduce.ts';
import type { ExplainInput, RecipeCodeOptions } from '../types.ts';
import { javascript } from './javascript.ts';
import { Program, type Value } from './program.ts';
import { python } from './python.ts';

/** A longer input is read from standard input, and not spelt out. */
const MAX_INLINE = 4096;

/** Gives each node its code. A part, and what a step or a stage makes of one, is a variable. */
function createWriter(
  program: Program,
  given: Given,
  input: Uint8Array | undefined,
  showsSecrets: boolean,
): Walker<Value> {
  const { language } = program;
  const bytesOf = (item: string) => strictEvaluator(given).part(item)?.bytes as Uint8Array;
  const sources = new Map<string, Value>();

  function sourceOf(slot: string): Value {
    const member = memberName(slot);
    if (member !== undefined) {
      // The members are those of the input as it was given.
      const whole = sources.get('') ?? program.set(program.name('parameters'), sourceOf(INPUT));
      sources.set('', whole);
      return { code: language.member(program.as(whole, 'text'), member), type: 'text' };
    }
    if (slot === INPUT) {
      const isInline = input && input.length <= MAX_INLINE && given.file === undefined;
      return isInline
        ? program.literal(input)
        : { code: language.readFile(given.file), type: 'bytes' };
    }
    if (!isSecret(slot) || showsSecrets) return program.literal(bytesOf(slot));
    const variable = secretIn(slot, given).toUpperCase();
    if (plainText(bytesOf(slot)) !== undefined)
      return { code: language.environment(variable), type: 'text' };
    return { code: language.fromHex(language.environment(`${variable}_HEX`)), type: 'bytes' };
  }

  return {
    part(item) {
      if (!isSlot(item)) return program.literal(bytesOf(item));
      const name =
        item === INPUT
          ? language.inputName
          : (fieldName(item) ?? memberName(item) ?? item.slice(1, -1));
      const value =
        sources.get(item) ??
        program.set(program.name(name, item === INPUT || isSecret(item)), sourceOf(item));
      return sources.set(item, value).get(item);
    },
    // A step on the message leaves the part that the message is made of as it was.
    step: (step, value, part) =>
      program.takeStep(part === MESSAGE ? 'message' : value.code, step, value),
    join(values, role) {
      if (values.length === 1) return values[0];
      const type = values.every((value) => value.type === 'text') ? 'text' : 'bytes';
      const code = language.concat(
        values.map((value) => program.as(value, type)),
        type,
      );
      return role === 'key' ? { code: `(${code})`, type } : program.set('message', { code, type });
    },
    digest: ({ slot, method }, feed) =>
      writeDigest(program, program.name(slot.slice(2, -1)), method, feed),
  };
}

function writeDigest(program: Program, name: string, method: Method, feed: Feed<Value>): Value {
  const { language } = program;
  const { algorithm, keying, repeat, rounds = 2 } = method;
  const [message, key] = [feed.message, feed.key].map((value) =>
    value ? program.as(value, 'bytes') : '',
  );
  const set = (code: string, comment?: string): Value =>
    program.set(name, { code, type: 'bytes' }, comment);
  if (algorithm === NONE) return set(message, 'Nothing is hashed');
  const first =
    keying === 'hmac-swapped'
      ? set(language.digest(method, key, message), 'The key and the message are swapped')
      : set(language.digest(method, message, key));
  if (!repeat) return first;
  const again = language.digest(method, program.fill(REPEATS[repeat], name), key);
  return set(rounds === 2 ? again : language.repeat(name, again, rounds - 1), 'Hashed again');
}

function writeValue(program: Program, presentation: Presentation): void {
  const { language } = program;
  const { keepBytes, order, through = [], style, keepCharacters, after = [] } = presentation;
  const notation = notationOf(presentation);
  const layout = presentation.layout ?? (notation.isList ? '#,' : undefined);
  if (keepBytes)
    program.set('digest', {
      code: language.slice('digest', keepBytes.side, keepBytes.count, 'bytes'),
      type: 'bytes',
    });
  if (order) program.set('digest', { code: program.fill(ORDERS[order], 'digest'), type: 'bytes' });
  for (const step of through) program.takeStep('digest', step);
  const setValue = (code: string): Value => program.set('value', { code, type: 'text' });
  setValue(program.fill(notation, program.as(program.get('digest'), 'bytes')));
  for (const name of style) setValue(program.fill(STYLES[name], 'value'));
  if (keepCharacters)
    setValue(language.slice('value', keepCharacters.side, keepCharacters.count, 'text'));
  if (layout !== undefined) setValue(language.layOut('value', layout));
  for (const step of after) program.takeStep('value', step);
}

/** Refuses a recipe that has a step whose code would not do to this input what the step does. */
function assertHasCode(recipe: OpenGraph, given: Given, input: Uint8Array | undefined): void {
  const strict = strictEvaluator(given, input);
  walk(recipe, {
    ...strict,
    step(step, value, part) {
      const { name, hasCode } = step;
      const result = attempt(() => strict.step(step, value, part)) ?? { bytes: null };
      if (!result.bytes || hasCode?.(textOf(value.bytes as Uint8Array) ?? '') !== false)
        return result;
      throw outOfRange({
        reason: 'no-code-for-input',
        step: name,
        problem: `There is no code that does ${name} to this input`,
        advice: 'use reproduce',
      });
    },
  });
}

/**
 * A program in JavaScript or Python that prints what `reproduce` gives, and does not call it. It
 * reads the key from `KEY` and the salt from `SALT` in the environment, or from `KEY_HEX` and
 * `SALT_HEX` if they are not plain text. It reads the input from `file` if that is given, and from
 * standard input if `input` is `undefined` or over 4 KiB.
 *
 * @example
 * formatRecipeCode('abc', 'add-lf md5 hex', { language: 'python' });
 * @throws As `reproduce` does for a wrong recipe or a missing part, and a `RangeError` in the rare
 * case that a step's code would give another result for this input.
 */
export function formatRecipeCode(
  input: ExplainInput | undefined,
  recipe: string,
  options?: Options<RecipeCodeOptions, 'secret'>,
): string {
  const given = readGiven(options);
  const language =
    readChoice(options, 'language', ['javascript', 'python']) === 'python'
      ? python()
      : javascript();
  const showsSecrets = readFlag(options, 'showSecrets');
  const opened = openRecipe(recipe, given);
  const bytes = input === undefined ? input : readInput(input);
  assertHasCode(opened, given, bytes);

  const program = new Program(language);
  const feed = walk(opened, createWriter(program, given, bytes, showsSecrets)) as Feed<Value>;
  writeDigest(program, 'digest', opened.method, feed);
  writeValue(program, opened.presentation);
  return program.write(program.as(program.get('value'), 'text'));
}
