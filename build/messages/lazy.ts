// Most runs of the command need neither a catalogue nor the ICU parser. Loading them would add a tenth to the start-up
// time of the process and of each thread, so a bundle loads them on first use.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { deflateSync } from 'node:zlib';
import type { Plugin } from 'rolldown';

const PARSER = '@messageformat/parser';
const LAZY_PARSER = '\0lazy-parser';
const CATALOGUE = /[\\/]locales[\\/][\w-]+\.json$/;

function lazyParser(): string {
  const file = createRequire(import.meta.resolve('@lingui/message-utils/compileMessage')).resolve(PARSER);
  return `export const parse = (...given) => require(${JSON.stringify(file)}).parse(...given);`;
}

/** A `packed` catalogue is compressed and needs Node. It starts faster, because even unparsed text takes time to read. */
function lazyCatalogue(file: string, packed: boolean): string {
  const json = JSON.stringify(JSON.parse(readFileSync(file, 'utf8')));
  const text = packed
    ? `process.getBuiltinModule('zlib').inflateSync(Buffer.from('${deflateSync(json).toString('base64')}', 'base64'))`
    : JSON.stringify(json);
  return `let parsed; export default new Proxy({}, { get: (_, id) => (parsed ??= JSON.parse(${text}))[id] });`;
}

export const lazyMessages = (packed: boolean): Plugin => ({
  name: 'lazy-messages',
  resolveId: { filter: { id: new RegExp(`^${PARSER}$`) }, handler: () => LAZY_PARSER },
  load: {
    filter: { id: [CATALOGUE, /lazy-parser$/] },
    handler: (id) => ({
      code: id === LAZY_PARSER ? lazyParser() : lazyCatalogue(id, packed),
      moduleType: 'js',
    }),
  },
});
