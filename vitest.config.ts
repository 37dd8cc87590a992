import { svelte } from '@sveltejs/vite-plugin-svelte';
import { defineConfig } from 'vitest/config';

export default defineConfig({
  plugins: [svelte({ configFile: false })],
  test: {
    include: ['{solver,db,electron,renderer,build,bench,e2e}/**/*.test.ts'],
    // Generous, so that a busy machine fails nothing: no test asserts a time.
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
