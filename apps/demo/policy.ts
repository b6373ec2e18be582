/** The page's Content-Security-Policy. With no `connect-src`, its scripts can open no connection. */
export function policy(allowsWasm: boolean): string {
  return [
    "default-src 'none'",
    `script-src 'self'${allowsWasm ? " 'wasm-unsafe-eval'" : ''}`,
    "style-src 'self'",
    "img-src 'self'",
    "base-uri 'none'",
    "form-action 'none'",
  ].join('; ');
}
