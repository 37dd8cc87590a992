import { availableParallelism } from 'node:os';
import { svelte } from '@sveltejs/vite-plugin-svelte';
import { defineConfig } from 'vitest/config';

export default defineConfig({
  plugins: [svelte({ configFile: false })],
  test: {
    include: ['{solver,db,electron,renderer,build,bench,e2e}/**/*.test.ts'],
    maxWorkers: Math.min(4, availableParallelism()),
    // Generous, so that a busy machine fails nothing: no test asserts a time.
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
