import { encodeHex } from '@x/hex';
import { type Step, type StepCode, textOf } from '../mistakes/step.ts';
import type { Language, ValueType } from './language.ts';

export interface Value {
  code: string;
  type: ValueType;
}

/** The statements of a program, and the type that each variable has at its end. */
export class Program {
  private readonly statements: { name: string; code: string; comment?: string }[] = [];
  private readonly types = new Map<string, ValueType>();
  /** The expressions that are more than a string, to tell which helpers and imports they need. */
  private calls = '';

  constructor(readonly language: Language) {}

  /** A new variable's name. It is the wanted one where the language allows that, or if that is `isOurs`. */
  name(wanted: string, isOurs = false): string {
    const plain = wanted.replace(/\W/g, '_');
    const isSafe = /^[a-z]+$/.test(plain) && !this.language.keywords.includes(plain);
    let name = isOurs || isSafe ? plain : `the_${plain}`;
    while (this.types.has(name)) name += '_';
    return name;
  }

  set(name: string, { code, type }: Value, comment?: string): Value {
    this.statements.push({ name, code, comment });
    this.types.set(name, type);
    if (!code.startsWith("'") || !code.endsWith("'")) this.calls += `${code}\n`;
    return { code: name, type };
  }

  get(name: string): Value {
    return { code: name, type: this.types.get(name) as ValueType };
  }

  as({ code, type }: Value, wanted: ValueType): string {
    return type === wanted ? code : this.language.convert(code, wanted);
  }

  literal(bytes: Uint8Array): Value {
    const text = textOf(bytes);
    if (text !== undefined) return { code: this.language.text(text), type: 'text' };
    return { code: this.language.fromHex(`'${encodeHex(bytes)}'`), type: 'bytes' };
  }

  /** A row's expression, with `it` replaced by the value. */
  fill(row: StepCode, value: string): string {
    return row[this.language.column].replace(/\bit\b/g, () => value);
  }

  takeStep(name: string, step: Step, given = this.get(name)): Value {
    const uses = step[this.language.column].match(/\bit\b/g)?.length ?? 0;
    const converted = { code: this.as(given, step.takes), type: step.takes };
    const { code } = uses > 1 && converted.code !== name ? this.set(name, converted) : converted;
    const comment = step.phrase[0].toUpperCase() + step.phrase.slice(1);
    return this.set(name, { code: this.fill(step, code), type: step.gives }, comment);
  }

  write(result: string): string {
    const { language, statements } = this;
    const lines = statements.flatMap(({ name, code, comment }, at) => {
      const isSame = (other: { name: string }): boolean => other.name === name;
      const line =
        statements.findIndex(isSame) < at
          ? language.assign(name, code)
          : language.declare(name, code, statements.slice(at + 1).some(isSame));
      return comment ? [language.comment(comment), line] : [line];
    });
    const helpers = new Set<string>();
    const collect = (source: string): void => {
      for (const [name, helper] of Object.entries(language.helpers)) {
        if (helpers.has(helper) || !new RegExp(`\\b${name}[(,)]`).test(source)) continue;
        helpers.add(helper);
        collect(helper);
      }
    };
    collect(this.calls);
    const imports = language.imports([this.calls, ...helpers].join('\n'));
    const main = [...lines, language.print(result)].join('\n');
    const blocks = [
      imports.join('\n'),
      ...(language.hoists ? [main, ...helpers] : [...helpers, main]),
    ];
    return `${blocks.filter(Boolean).join('\n\n')}\n`;
  }
}
