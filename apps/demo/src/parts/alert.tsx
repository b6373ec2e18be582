import type { VNode } from 'preact';

export function Alert({ fault }: { fault: { message: string } | undefined }): VNode | null {
  if (!fault) return null;
  return (
    <p class="fault" role="alert">
      {fault.message}
    </p>
  );
}
