// What one view holds, and each change to it. No change drops the user's own work.
import { EXAMPLES } from './examples.ts';
import { BLANK, TYPED, type ViewName } from './fields.ts';

export interface Work {
  fields: Record<string, string>;
  file?: File;
}

export interface Sheet extends Work {
  /** Whether the user typed, dropped or opened it, and so would miss it. */
  isOwn?: boolean;
  /** The label of the example that it shows. Settings may differ. */
  example?: string;
  /** The user's work that examples, links, layers and Clear set aside, the latest first. */
  displaced: Work[];
}

export type Sheets = Partial<Record<ViewName, Sheet>>;

const MAX_DISPLACED = 20;

function isSame(a: Work, b: Work): boolean {
  return (
    a.file === b.file && Object.keys(a.fields).every((name) => a.fields[name] === b.fields[name])
  );
}

export function holds(sheet: Sheet, fields: Work['fields']): boolean {
  return isSame(sheet, { fields });
}

/** The sheet's own work, unless that is empty. */
function workOf({ fields, file, isOwn }: Sheet): Work[] {
  return isOwn && (file || Object.keys(TYPED).some((name) => fields[name]))
    ? [{ fields, file }]
    : [];
}

export function replace(view: ViewName, given: object, old?: Sheet): Sheet {
  const all = old ? [...workOf(old), ...old.displaced] : [];
  const displaced = all.filter((work, at) => all.findIndex((each) => isSame(each, work)) === at);
  return { fields: { ...BLANK[view], ...given }, displaced: displaced.slice(0, MAX_DISPLACED) };
}

export function showExample(view: ViewName, label?: string, old?: Sheet): Sheet {
  const [example, fields] = EXAMPLES[view].find(([each]) => each === label) ?? EXAMPLES[view][0];
  return { ...replace(view, fields, old), example };
}

/** Brings back the latest work. What it replaces goes last, so that all of it comes round in turn. */
export function restore(old: Sheet): Sheet {
  const [latest, ...others] = old.displaced;
  return latest ? { ...latest, isOwn: true, displaced: [...others, ...workOf(old)] } : old;
}

/** Whether a text was typed over, and not just changed: neither half of it is left. */
function isTypedOver(old: string, now: string): boolean {
  const half = Math.ceil(old.length / 2);
  return !now.startsWith(old.slice(0, half)) && !now.endsWith(old.slice(-half));
}

/** Without the values that came with an example's input, which say nothing about another. */
function leaveExample(view: ViewName, fields: Work['fields']): Work['fields'] {
  const stale = EXAMPLES[view]
    .filter(([, example]) => example.input === fields.input)
    .flatMap(([, example]) => Object.entries(example))
    .filter(([name, value]) => name in TYPED && name !== 'input' && fields[name] === value);
  return { ...fields, ...Object.fromEntries(stale.map(([name]) => [name, ''])) };
}

export function edit(view: ViewName, old: Sheet, changes: Partial<Work['fields']>): Sheet {
  const { input = old.fields.input } = changes;
  const kept = isTypedOver(old.fields.input, input) ? leaveExample(view, old.fields) : old.fields;
  const fields = { ...kept, ...changes } as Work['fields'];
  const isTyped = Object.keys(changes).some((name) => name in TYPED);
  return isTyped ? { ...old, fields, isOwn: true, example: undefined } : { ...old, fields };
}

export function setFile(view: ViewName, old: Sheet, file: File | undefined): Sheet {
  const { example, fields, displaced } = old;
  const kept = example ? { ...BLANK[view], input: fields.input } : leaveExample(view, fields);
  const reset = view === 'convert' ? { notation: 'auto', selection: '' } : undefined;
  return { fields: { ...kept, ...reset }, file, isOwn: true, displaced };
}
