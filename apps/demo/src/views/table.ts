import type { ComponentType } from 'preact';
import type { ViewName, ViewProps } from '../state/fields.ts';

interface View<Name extends ViewName> {
  tab: string;
  title: string;
  takesFiles?: boolean;
  load(): Promise<ComponentType<ViewProps<Name>>>;
}

/** The views, in the order of their tabs. */
export const VIEWS: { [Name in ViewName]: View<Name> } = {
  convert: {
    tab: 'Convert',
    title: 'See the same bytes in every notation',
    takesFiles: true,
    load: async () => (await import('./convert/view.tsx')).ConvertView,
  },
  digest: {
    tab: 'Digest',
    title: 'Compute, verify or explain a hash',
    takesFiles: true,
    load: async () => (await import('./digest/view.tsx')).DigestView,
  },
  crc: {
    tab: 'Find CRC',
    title: 'Find the checksum from a few samples',
    load: async () => (await import('./crc.tsx')).CrcView,
  },
  repair: {
    tab: 'Repair',
    title: 'Repair garbled text',
    load: async () => (await import('./repair.tsx')).RepairView,
  },
  sms: {
    tab: 'SMS',
    title: 'Split a text message, or decode a PDU',
    load: async () => (await import('./sms/view.tsx')).SmsView,
  },
  inspect: {
    tab: 'Inspect',
    title: 'Find out what a string holds',
    takesFiles: true,
    load: async () => (await import('./inspect/view.tsx')).InspectView,
  },
};
