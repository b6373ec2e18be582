import { encodeHex, formatHex } from '@x/hex';
import type { Reading } from '@x/inspect';
import { decodeUtf8 } from '@x/utf8';
import { createContext, type VNode } from 'preact';
import { useContext, useMemo } from 'preact/hooks';
import { CopyButton } from '../../parts/copy-button.tsx';
import { CutNote, shorten } from '../../parts/cut.tsx';
import { PlainText } from '../../parts/plain-text.tsx';
import { SaveButton } from '../../parts/save-button.tsx';
import type { ViewProps } from '../../state/fields.ts';

const SHOWN_BYTES = 24;

/** The length at which `inspect` cuts `longPreview`. */
export const LONG_PREVIEW = 8192;

/** How much is shown of a text that is only a step on the way. */
export const BRIEF = 96;

export const Opener = createContext<ViewProps<'inspect'>['open']>(() => {});

/** The text, if its UTF-8 is exactly these bytes. Any other text is only a way to show them. */
function exactText({ bytes, charset, invalidUtf8At }: Reading): string | undefined {
  if (invalidUtf8At !== undefined || (charset !== 'ascii' && charset !== 'utf-8')) return undefined;
  try {
    return decodeUtf8(bytes);
  } catch {
    return undefined;
  }
}

/** The bytes of one reading, as text or in hex, and what can be done with them. */
export function Layer({ reading, isAnswer }: { reading: Reading; isAnswer: boolean }): VNode {
  const { bytes, preview, longPreview = preview, fileType } = reading;
  const open = useContext(Opener);
  const text = useMemo(() => exactText(reading), [reading]);
  const all = text ?? longPreview ?? formatHex(bytes.subarray(0, SHOWN_BYTES + 1));
  const room = longPreview === undefined ? SHOWN_BYTES * 3 : isAnswer ? LONG_PREVIEW - 2 : BRIEF;
  const hex = async (): Promise<string> => encodeHex(bytes);
  return (
    <div class="layer">
      <samp class={isAnswer && longPreview !== undefined ? 'full' : 'brief'}>
        <PlainText text={shorten(all, room)} />
      </samp>
      <span class="inline">
        {text === undefined ? (
          <CopyButton what="hex" isNamed text={hex} />
        ) : (
          <CopyButton what={isAnswer ? 'text' : 'this layer'} text={text} />
        )}
        <SaveButton
          what="bytes"
          bytes={bytes}
          fileName={`bytes.${fileType?.extension ?? (text ? 'txt' : 'bin')}`}
        />
        {text !== undefined && (
          <button type="button" class="quiet" onClick={() => open('inspect', { input: text })}>
            Open<span class="unseen"> this layer</span>
          </button>
        )}
        <button
          type="button"
          class="quiet"
          onClick={async () => open('convert', { input: await hex(), notation: 'hex' })}
        >
          Open in Convert
        </button>
      </span>
      {all.length > room && <CutNote buttons="Copy or Save" />}
    </div>
  );
}
