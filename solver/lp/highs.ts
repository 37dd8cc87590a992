import load, { type Highs } from 'highs';

let runtime: Highs | undefined;

/** Compiles the HiGHS WebAssembly module, once for each thread. Everything after it can be synchronous. */
export async function loadHighs(): Promise<void> {
  runtime ??= await load();
}

export function highs(): Highs {
  if (!runtime) throw new Error('loadHighs() must finish before a model is made');
  return runtime;
}
