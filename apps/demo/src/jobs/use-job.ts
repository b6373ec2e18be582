import { useEffect, useMemo, useRef, useState } from 'preact/hooks';
import { createRunner } from './runner.ts';
import type { JobName, Outcome, Request } from './table.ts';

export interface JobControl {
  /** While this holds, the outcome is that of an earlier request. */
  isBusy: boolean;
  isCancelled: boolean;
  progress: number;
  cancel(): void;
  retry(): void;
}

export type JobState<Name extends JobName> = Outcome<Name> & JobControl;

/** The same object for as long as its properties are the same. */
function useStable<Value extends object>(value: Value | undefined): Value | undefined {
  const kept = useRef(value);
  const old = kept.current;
  const isSame =
    value && old && (Object.keys(value) as (keyof Value)[]).every((key) => value[key] === old[key]);
  if (!isSame) kept.current = value;
  return kept.current;
}

/** Keeps the outcome of a job up to date with its request. Without a request, nothing runs. */
export function useJob<Name extends JobName>(
  name: Name,
  given: Request<Name> | undefined,
): JobState<Name> {
  const request = useStable(given);
  const [done, setDone] = useState<{ request?: object; outcome?: Outcome<Name> }>({});
  const [step, setStep] = useState<{ request?: object; progress: number }>({ progress: 0 });
  const runner = useMemo(
    () =>
      createRunner(
        name,
        (request, outcome) => setDone({ request, outcome }),
        (request, progress) => setStep({ request, progress }),
      ),
    [name],
  );
  useEffect(() => runner.stop, [runner]);
  useEffect(() => {
    if (request) return runner.run(request);
    runner.stop();
    setDone({});
  }, [runner, request]);

  const isBusy = request !== undefined && done.request !== request;
  return {
    ...(request && done.outcome),
    isBusy,
    isCancelled: request !== undefined && !isBusy && !done.outcome,
    progress: step.request === request ? step.progress : 0,
    cancel() {
      runner.stop();
      setDone({ request });
    },
    retry() {
      setDone({});
      setStep({ progress: 0 });
      if (request) runner.run(request);
    },
  };
}
