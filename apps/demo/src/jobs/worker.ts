import { NOT_LOADED, type Report, toFault } from './protocol.ts';
import { JOBS, type JobName } from './table.ts';

const REPORT_EVERY_MS = 100;

// Other chunks import this one. Should a browser then run it again, there is still one handler.
self.onmessage = async ({ data }: MessageEvent<{ name: JobName; request: never }>) => {
  let reportedAt = 0;
  const report: Report = (progress) => {
    if (performance.now() - reportedAt < REPORT_EVERY_MS) return;
    reportedAt = performance.now();
    postMessage({ progress });
  };
  let job: (request: never, report: Report) => unknown;
  try {
    job = await JOBS[data.name]();
  } catch {
    return postMessage({ fault: NOT_LOADED });
  }
  try {
    postMessage({ result: await job(data.request, report) });
  } catch (error) {
    postMessage({ fault: toFault(error) });
  }
};
