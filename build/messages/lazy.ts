// Most runs of the command say nothing that needs a catalogue or the ICU parser. Loading them would cost each start, and
// each thread, a tenth of its time, so a bundle loads them when they are first used.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import type { Plugin } from 'rolldown';

const PARSER = '@messageformat/parser';
const LAZY_PARSER = '\0lazy-parser';
const CATALOGUE = /[\\/]locales[\\/][\w-]+\.json$/;

function lazyParser(): string {
  const file = createRequire(import.meta.resolve('@lingui/message-utils/compileMessage')).resolve(PARSER);
  return `export const parse = (...given) => require(${JSON.stringify(file)}).parse(...given);`;
}

function lazyCatalogue(file: string): string {
  const text = JSON.stringify(JSON.stringify(JSON.parse(readFileSync(file, 'utf8'))));
  return `let parsed; export default new Proxy({}, { get: (_, id) => (parsed ??= JSON.parse(${text}))[id] });`;
}

export const lazyMessages: Plugin = {
  name: 'lazy-messages',
  resolveId: { filter: { id: new RegExp(`^${PARSER}$`) }, handler: () => LAZY_PARSER },
  load: {
    filter: { id: [CATALOGUE, /lazy-parser$/] },
    handler: (id) => ({ code: id === LAZY_PARSER ? lazyParser() : lazyCatalogue(id), moduleType: 'js' }),
  },
};
