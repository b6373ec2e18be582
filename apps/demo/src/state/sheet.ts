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
  /** Whether it is just as a link gave it. */
  isLink?: boolean;
  /** While Convert shows a file, the notation of the typed input. */
  typedAs?: string;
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

export function edit(old: Sheet, changes: Partial<Work['fields']>): Sheet {
  const fields = { ...old.fields, ...changes } as Work['fields'];
  const isTyped = Object.keys(changes).some((name) => name in TYPED);
  if (!isTyped) return { ...old, fields, isLink: false };
  // The other values of an untouched example say nothing about another input.
  if (old.example && isTypedOver(old.fields.input, fields.input)) {
    for (const name in fields) if (name in TYPED && !(name in changes)) fields[name] = '';
  }
  return { ...old, fields, isOwn: true, isLink: false, example: undefined };
}

export function setFile(view: ViewName, old: Sheet, file: File | undefined): Sheet {
  // Nor do they, or its settings, say anything about a file.
  const fields = old.example ? { ...BLANK[view], input: old.fields.input } : old.fields;
  const sheet = { fields, file, isOwn: true, displaced: old.displaced };
  if (view !== 'convert') return sheet;
  const typedAs = old.file ? old.typedAs : fields.notation;
  const notation = (file ? undefined : typedAs) ?? 'auto';
  return { ...sheet, fields: { ...fields, notation, selection: '' }, typedAs };
}
