// Keeps the sheets in sessionStorage, which belongs to one tab. No key, salt or file goes there.
import { BLANK, isViewName, type ViewName } from './fields.ts';
import { lostFile } from './lost-file.ts';
import { withoutSecrets } from './secrets.ts';
import { type Sheet, type Sheets, showExample, type Work } from './sheet.ts';

interface Stored {
  fields: Work['fields'];
  fileName?: string;
}

type StoredSheet = Stored & Pick<Sheet, 'isOwn' | 'isLink' | 'example'> & { displaced: Stored[] };

const keyOf = (view: ViewName): string => `xb-v1-${view}`;

function toStored({ fields, file }: Work): Stored {
  return { fields: withoutSecrets(fields), fileName: file?.name };
}

function readSheet(view: ViewName, json: string): Sheet {
  const toWork = ({ fields, fileName }: Stored): Work => ({
    fields: { ...BLANK[view], ...fields },
    file: fileName === undefined ? undefined : lostFile(fileName),
  });
  const { isOwn, isLink, example, displaced, ...stored }: StoredSheet = JSON.parse(json);
  const sheet = { ...toWork(stored), isOwn, isLink, example, displaced: displaced.map(toWork) };
  if (example && sheet.fields.lacks) {
    // The secrets of an example are in the page itself.
    const { key, salt } = showExample(view, example).fields;
    Object.assign(sheet.fields, { key, salt, lacks: '' });
  }
  return sheet;
}

export function loadSheets(): Sheets {
  const sheets: Sheets = {};
  for (const view of Object.keys(BLANK).filter(isViewName)) {
    try {
      const json = sessionStorage.getItem(keyOf(view));
      if (json) sheets[view] = readSheet(view, json);
    } catch {
      // Storage is forbidden, or holds something that is not ours. The view opens on its example.
    }
  }
  return sheets;
}

/** Stores the sheet, with as much of its displaced work as fits. Says whether that was all. */
export function saveSheet(view: ViewName, sheet: Sheet): boolean {
  const { isOwn, isLink, example, displaced } = sheet;
  const own = { ...toStored(sheet), isOwn, isLink, example };
  const others = displaced.map(toStored);
  for (let kept = displaced.length; kept >= 0; kept--) {
    try {
      // What was stored before must not come back as if it were the latest.
      sessionStorage.removeItem(keyOf(view));
      const stored: StoredSheet = { ...own, displaced: others.slice(0, kept) };
      sessionStorage.setItem(keyOf(view), JSON.stringify(stored));
      return kept === displaced.length;
    } catch {
      // Storage is full or forbidden.
    }
  }
  return !isOwn && displaced.length === 0;
}
