import type { VNode } from 'preact';
import { useRef, useState } from 'preact/hooks';
import { NOT_LOADED } from '../jobs/protocol.ts';
import type { ViewName } from '../state/fields.ts';
import type { Sheet } from '../state/sheet.ts';
import { Alert } from './alert.tsx';
import { useLoaded } from './use-loaded.ts';

const loadLink = () => import('./share-link.tsx');

export function Share({ view, sheet }: { view: ViewName; sheet: Sheet }): VNode {
  const dialog = useRef<HTMLDialogElement>(null);
  const [isOpen, setOpen] = useState(false);
  const { value: link, hasFailed } = useLoaded(isOpen ? loadLink : undefined);
  function open(): void {
    setOpen(true);
    dialog.current?.showModal();
  }
  return (
    <>
      <button type="button" class="primary" onClick={open}>
        Share
      </button>
      <dialog ref={dialog} aria-labelledby="share-title" onClose={() => setOpen(false)}>
        <h2 id="share-title">Share this view</h2>
        {link && <link.ShareLink view={view} sheet={sheet} />}
        <Alert fault={hasFailed ? NOT_LOADED : undefined} />
        <button type="button" onClick={() => dialog.current?.close()}>
          Close
        </button>
      </dialog>
    </>
  );
}
