import { globSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { compileMessageOrThrow } from '@lingui/message-utils/compileMessage';
import { describe, expect, test } from 'vitest';
import * as catalogues from '../../locales/index.ts';
import { ROOT } from '../stamps.ts';
import { messagesIn, SOURCES, UNTRANSLATED } from './extractor.ts';

const uses = globSync(SOURCES, { cwd: ROOT, exclude: UNTRANSLATED }).flatMap((file) =>
  messagesIn(file, readFileSync(join(ROOT, file), 'utf8')).map((use) => ({ ...use, file })),
);
const messages = new Map(uses.map(({ id, message }) => [id, message]));

const namesIn = (tokens) =>
  [tokens].flat().flatMap((token) => {
    if (!Array.isArray(token)) return [];
    const [name, , branches] = token;
    return [name, ...(typeof branches === 'object' ? Object.values(branches).flatMap(namesIn) : [])];
  });
const valuesOf = (message) => [...new Set(namesIn(compileMessageOrThrow(message)))].sort();

test('messages are found in scripts and in markup, with their context', () => {
  const component = `<script lang="ts">const a = phrase('Cut', { context: 'verb' });</script>
    <p title={t(a)}>{app.t(done ? 'Plan {id}' : 'Draft {id}', { id })}</p>`;
  expect(
    messagesIn('a.svelte', component)
      .map(({ id }) => id)
      .sort(),
  ).toEqual(['Cut [verb]', 'Draft {id}', 'Plan {id}']);
  expect(() => messagesIn('a.ts', 'refuse(`Plan ${id}`)')).toThrow('a.ts:1');
});

test('every message is given the values that it names', () => {
  const lacking = uses.filter(
    ({ message, given }) => given && valuesOf(message).some((name) => !given.includes(name)),
  );
  expect(lacking).toEqual([]);
});

describe.each(Object.entries(catalogues))('the catalogue for %s', (_language, catalogue) => {
  test('translates every message', () => {
    expect([...messages.keys()].filter((id) => !catalogue[id])).toEqual([]);
  });

  test('holds no message that the code does not use', () => {
    expect(Object.keys(catalogue).filter((id) => !messages.has(id))).toEqual([]);
  });

  test('names the same values as the English', () => {
    const differing = [...messages].filter(
      ([id, message]) => catalogue[id] && String(valuesOf(catalogue[id])) !== String(valuesOf(message)),
    );
    expect(differing.map(([id]) => [id, catalogue[id]])).toEqual([]);
  });
});
