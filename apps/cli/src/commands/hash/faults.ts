import type { Fault } from '@x/checksums';

/** Why a line cannot be checked, in terms of the command's flags. */
export function describeFault({ reason, tag }: Fault): string {
  return {
    'unknown-form': 'it is not in a known form of checksum line',
    'cut-short': 'PowerShell cut the digest short, so add | Format-List to Get-FileHash',
    'unknown-algorithm': `${tag} is no algorithm for these flags`,
    'other-algorithm': `it is for ${tag}`,
    'wrong-length': `the value is not of ${tag}'s length`,
    'unknown-length': 'its length does not tell the algorithm, so give -a',
    'needs-key': 'an HMAC needs --hmac-key-file',
    'not-hmac': 'it is not an HMAC',
    heading: 'it looks like a heading',
    'names-the-list': 'it names standard input, which is the list',
    'no-name': 'it names no file',
    'no-subject': 'it names no file, so use xb hash --expect VALUE FILE',
  }[reason];
}
