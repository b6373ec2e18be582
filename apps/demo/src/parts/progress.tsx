import type { VNode } from 'preact';
import type { JobControl } from '../jobs/use-job.ts';

export function Progress({ job, verb }: { job: JobControl; verb: string }): VNode | null {
  const { isBusy, isCancelled, progress } = job;
  if (!isBusy && !isCancelled) return null;
  return (
    <div class="inline progress">
      <span class="note">{isBusy ? `${verb} ${Math.floor(progress * 100)}%` : 'Cancelled.'}</span>
      {isBusy && <progress class="grow" aria-label={verb} value={progress} max={1} />}
      <button type="button" onClick={isBusy ? job.cancel : job.retry}>
        {isBusy ? 'Cancel' : 'Start again'}
      </button>
    </div>
  );
}
