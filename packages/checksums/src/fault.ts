/** Why a record cannot be checked. Each app words the reasons for itself. */
export interface Fault {
  reason:
    | 'unknown-form'
    | 'cut-short'
    | 'unknown-algorithm'
    | 'other-algorithm'
    | 'wrong-length'
    | 'unknown-length'
    | 'needs-key'
    | 'not-hmac'
    | 'heading'
    | 'names-the-list'
    | 'no-name'
    | 'no-subject';
  /** The algorithm, for the three reasons that are about one. */
  tag?: string;
}

export const UNKNOWN_FORM: Fault = { reason: 'unknown-form' };
