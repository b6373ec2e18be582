import './digest.css';
import type { VNode } from 'preact';
import { useJob } from '../../jobs/use-job.ts';
import { Progress } from '../../parts/progress.tsx';
import { Select } from '../../parts/select.tsx';
import { Source } from '../../parts/source.tsx';
import type { ViewProps } from '../../state/fields.ts';
import { listLacking, listMarked, withSecrets } from '../../state/secrets.ts';
import { Clues } from './clues.tsx';
import { COMMON, Compute, digestsOf, namesOf } from './compute.tsx';
import { Expected } from './expected.tsx';
import { Field } from './field.tsx';
import { Lacking } from './lacking.tsx';
import { Verdict } from './verdict.tsx';

/** Nothing is detected here: `cafe` is four letters until the user says that it is hex. */
const NOTATIONS = [
  ['text', 'UTF-8 text'],
  ['hex', 'Hex'],
  ['base64', 'Base64'],
  ['python-escapes', 'Escapes, such as \\n and \\x00'],
  ['signed', 'A list of numbers'],
] as const;

const SECRET_NOTATIONS = [
  ['text', 'Text'],
  ['hex', 'Hex'],
  ['base64', 'Base64'],
] as const;

export function DigestView({ fields, clear, file, edit, setFile }: ViewProps<'digest'>): VNode {
  const whole = withSecrets(fields);
  const marked = listMarked(fields);
  const lacking = listLacking(fields);
  const missing = lacking.filter((name) => !fields[name as 'key' | 'salt']);
  const hasHoles = missing.some((name) => marked.includes(name));
  const source = hasHoles ? undefined : { input: whole.input, notation: fields.notation, file };
  const plain = useJob('digest', source && { ...source, names: namesOf(fields.extra, COMMON) });

  const skip = (): void =>
    edit({ lacks: lacking.filter((name) => !missing.includes(name)).join() });

  const settings = !file && (
    <Select
      label="Read as"
      value={fields.notation}
      options={NOTATIONS}
      onChange={(notation) => edit({ notation })}
    />
  );
  return (
    <div class="columns digest">
      <div class="stack">
        <Source
          label="Input"
          placeholder="Type or paste, or drop a file of any size"
          text={fields.input}
          clear={clear}
          onChange={(input) => edit({ input })}
          fault={plain.fault}
          {...{ file, setFile, settings }}
        >
          {file && <Progress job={plain} verb="Hashing" />}
          <div class="beside">
            <Field
              label="Key"
              placeholder="For an HMAC or a signature"
              value={fields.key}
              onChange={(key) => edit({ key })}
            />
            <Select
              label={fields.salt ? 'Secrets are in' : 'Written as'}
              value={fields.secrets}
              options={SECRET_NOTATIONS}
              onChange={(secrets) => edit({ secrets })}
            />
          </div>
          {marked.map((name) => (
            <p class="note" key={name}>
              Each ‹{name}› is a copy of the {name} that was left out. What you enter as the {name}{' '}
              is hashed in its place.
            </p>
          ))}
        </Source>
        <Expected text={fields.expected} onChange={(expected) => edit({ expected })} />
        <Clues {...{ fields, edit }} />
      </div>
      <div class="stack">
        {missing.length > 0 ? (
          <Lacking names={missing} onSkip={hasHoles ? undefined : skip} />
        ) : (
          source &&
          !plain.fault && (
            <Verdict
              fields={whole}
              source={source}
              digests={digestsOf(plain, source)}
              isStale={plain.isBusy && !file}
            />
          )
        )}
        <Compute fields={whole} {...{ edit, source, plain }} />
      </div>
    </div>
  );
}
