import js from '@eslint/js';
import { createNodeResolver, importX } from 'eslint-plugin-import-x';
import svelte from 'eslint-plugin-svelte';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import ts from 'typescript-eslint';

const TESTS = ['**/*.test.ts', '**/testing/**', 'e2e/**'];

const ELECTRON = {
  regex: '^electron(/|$)',
  message: 'Only electron/main.ts, electron/preload.ts and electron/shell import Electron.',
};
const SQLITE = { regex: '^better-sqlite3$', message: 'Only db opens the database.', allowTypeImports: true };

/** Forbids imports from top-level folders, given as a regular expression. */
const folders = (names, message, allowTypeImports = false) => ({
  regex: `^(\\.\\./)+(${names})`,
  message,
  allowTypeImports,
});

const layer = (files, ...patterns) => ({
  files,
  ignores: TESTS,
  rules: { '@typescript-eslint/no-restricted-imports': ['error', { patterns }] },
});

const ABOVE_ELECTRON = folders('(renderer|build|bench|e2e)/', 'The main process uses db and solver only.');

export default defineConfig(
  globalIgnores(['dist', 'release', 'coverage']),
  js.configs.recommended,
  ts.configs.recommended,
  svelte.configs.recommended,
  {
    plugins: { 'import-x': importX },
    // The inner parser is for Svelte's, which the cycle check also calls from .ts files.
    languageOptions: { globals: globals.node, parserOptions: { parser: ts.parser } },
    settings: {
      'import-x/resolver-next': [createNodeResolver()],
      'import-x/extensions': ['.js', '.ts', '.svelte'],
      'import-x/parsers': { '@typescript-eslint/parser': ['.ts'], 'svelte-eslint-parser': ['.svelte'] },
      'import-x/ignore': ['node_modules'],
    },
    rules: {
      eqeqeq: ['error', 'smart'],
      'import-x/no-cycle': ['error', { ignoreExternal: true }],
      'import-x/no-self-import': 'error',
      '@typescript-eslint/no-restricted-imports': [
        'error',
        { patterns: [{ ...ELECTRON, allowTypeImports: true }] },
      ],
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_', ignoreRestSiblings: true }],
    },
  },
  {
    files: ['**/*.ts', '**/*.svelte'],
    ignores: TESTS,
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  {
    files: ['renderer/**', 'electron/window/page/**', 'e2e/**'],
    languageOptions: { globals: globals.browser },
  },
  {
    files: ['**/*.svelte', '**/*.svelte.ts'],
    rules: {
      // svelte-check finds undefined names, and knows the types that this rule does not.
      'no-undef': 'off',
      // Maps here are replaced whole under $state.raw, which the rule takes for mutation.
      'svelte/prefer-svelte-reactivity': 'off',
    },
  },

  // Imports run one way.
  layer(
    ['solver/**'],
    folders('(db|electron|renderer|build|bench|e2e)/', 'The solver depends on no other folder.'),
    {
      regex: '^(node:)?(fs|https?|net|child_process)(/|$)',
      message: 'The solver touches no files and no network.',
    },
    ELECTRON,
    SQLITE,
  ),
  layer(
    ['db/**'],
    folders(
      '(electron|renderer|build|bench|e2e)/|solver/(?!model/|describe/)',
      'db uses solver/model and solver/describe only.',
    ),
    ELECTRON,
  ),
  layer(['electron/**'], ABOVE_ELECTRON, ELECTRON, SQLITE),
  layer(['electron/{main,preload}.ts', 'electron/shell/**'], ABOVE_ELECTRON, SQLITE),
  layer(
    ['renderer/**'],
    folders(
      '(db|electron|build|bench|e2e)/|solver/(?!model/|describe/|stacks/chart\\.ts)',
      'The renderer uses types, and the code of solver/model, solver/describe and solver/stacks/chart.ts.',
      true,
    ),
    { regex: '^node:', message: 'The renderer runs in a sandboxed page.' },
    ELECTRON,
    SQLITE,
  ),
);
