import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { BLANK, TYPED, type ViewName } from '../state/fields.ts';
import { writeLink } from '../state/link.ts';
import { findCopies, listLacking, withoutSecrets } from '../state/secrets.ts';
import type { Sheet } from '../state/sheet.ts';
import { CopyButton } from './copy-button.tsx';

const list = (words: string[]): string => new Intl.ListFormat('en-GB').format(new Set(words));
const the = (names: string[]): string => list(names.map((name) => `the ${name}`));

function makeLink(view: ViewName, fields: Sheet['fields']): { url?: string; refusal?: string } {
  try {
    return { url: `${location.href.split('#')[0]}#${writeLink({ view, fields })}` };
  } catch (error) {
    return { refusal: (error as Error).message };
  }
}

function describeHeld(view: ViewName, fields: Sheet['fields']): string {
  const blank: Sheet['fields'] = BLANK[view];
  const held = Object.keys(fields)
    .filter((name) => fields[name] !== blank[name] && name !== 'lacks')
    .map((name) => TYPED[name] ?? (name === 'selection' ? 'the selection' : 'the settings'));
  return held.length > 0 ? list(held) : 'nothing but the name of the view';
}

/** A link to a sheet, with what it holds and what it lacks. */
export function ShareLink({ view, sheet }: { view: ViewName; sheet: Sheet }): VNode {
  const [masks, setMasks] = useState(true);
  if (sheet.file) {
    return (
      <p class="fault">
        A link cannot hold a file. Remove the file to share the text that you typed.
      </p>
    );
  }
  const copies = findCopies(sheet.fields);
  const copied = copies.map(({ secret }) => secret);
  const fields = withoutSecrets(sheet.fields, masks ? copies : []);
  const lacking = listLacking(fields).filter((name) => masks || !copied.includes(name));
  const { url, refusal } = makeLink(view, fields);
  if (!url) return <p class="fault">{refusal}</p>;
  return (
    <>
      <p>
        The link holds {describeHeld(view, fields)}, after the <code>#</code>. Browsers do not send
        that part to a server, but anyone who has the link can read it.
      </p>
      {lacking.length > 0 && (
        <p>It lacks {the(lacking)}, which the page will ask for. Send that another way.</p>
      )}
      {copies.length > 0 && (
        <div class={`callout ${masks ? '' : 'bad'}`}>
          <p>
            You also typed {the(copied)} in {list(copies.map(({ field }) => TYPED[field]))}.
            {!masks && <b> The link holds {the(copied)} there, for anyone to read.</b>}
          </p>
          <label class="check">
            <input
              type="checkbox"
              checked={masks}
              onChange={(event) => setMasks(event.currentTarget.checked)}
            />
            Write {list(copies.map(({ mark }) => mark))} there instead
          </label>
        </div>
      )}
      <div class="inline">
        <input
          readOnly
          aria-label="Link"
          value={url}
          onFocus={(event) => event.currentTarget.select()}
        />
        <CopyButton what="link" text={url} />
      </div>
    </>
  );
}
