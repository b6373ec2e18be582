/** False in the `/portable` builds, which thereby lose the native and WebAssembly tiers. */
declare const ACCELERATED: boolean;

/** An AssemblyScript file, compiled by the build, as the hex of its WebAssembly binary. */
declare module '*.as.ts?wasm' {
  const binary: string;
  export default binary;
}
