// Finds the messages in TypeScript and Svelte for Lingui. Its own extractor reads macros, which would put a compiler
// between the source and Node.
import type { ExtractorType } from '@lingui/conf';
import { parseAst } from 'rolldown/parseAst';
import { parse } from 'svelte/compiler';
import { messageId } from '../../solver/model/phrase.ts';

export const SOURCES = ['solver', 'db', 'electron', 'renderer', 'build'].map(
  (folder) => `${folder}/**/*.{ts,svelte}`,
);
export const UNTRANSLATED = ['**/*.test.ts', '**/testing/**'];

/** The functions that take a message, and which argument it is. Its values come next. */
const MESSAGE_AT = new Map([
  ['phrase', 0],
  ['t', 0],
  ['refuse', 0],
  ['fault', 0],
  ['translate', 1],
]);

/** The part of ESTree that is read here. */
interface Node {
  type: string;
  start: number;
  name?: string;
  value?: unknown;
  key?: Node;
  property?: Node;
  properties?: Node[];
  consequent?: Node;
  alternate?: Node;
  callee?: Node;
  arguments?: Node[];
}

export interface Use {
  id: string;
  message: string;
  line: number;
  /** The names of the values passed to the message. Undefined if the code does not list them. */
  given?: string[];
}

function* callsIn(node: unknown): Generator<Node> {
  if (typeof node !== 'object' || node === null) return;
  if ((node as Node).type === 'CallExpression') yield node as Node;
  for (const child of Object.values(node)) yield* callsIn(child);
}

function literalsOf(node?: Node): string[] {
  if (node?.type === 'ConditionalExpression') return [node.consequent, node.alternate].flatMap(literalsOf);
  if (node?.type === 'TemplateLiteral') throw new Error('a message is a plain string, with {named} values');
  return node?.type === 'Literal' && typeof node.value === 'string' ? [node.value] : [];
}

export function messagesIn(file: string, code: string): Use[] {
  const tree = file.endsWith('.svelte') ? parse(code, { modern: true }) : parseAst(code, { lang: 'ts' });
  return [...callsIn(tree)].flatMap(({ callee, arguments: args = [], start }) => {
    const at = MESSAGE_AT.get((callee?.property ?? callee)?.name ?? '');
    if (at === undefined) return [];
    const line = code.slice(0, start).split('\n').length;
    const values = args.length > at + 1 ? args[at + 1].properties : [];
    const given = values?.every(({ key }) => key?.name) ? values.map(({ key }) => key!.name!) : undefined;
    try {
      const [context] = literalsOf(values?.find(({ key }) => key?.name === 'context')?.value as Node);
      return literalsOf(args[at]).map((message) => ({
        id: messageId(message, context),
        message,
        line,
        given,
      }));
    } catch (cause) {
      throw new Error(`${file}:${line}: ${(cause as Error).message}`, { cause });
    }
  });
}

export const extractor: ExtractorType = {
  match: (file) => /\.(ts|svelte)$/.test(file),
  extract(file, code, found): void {
    for (const { id, message, line } of messagesIn(file, code)) found({ id, message, origin: [file, line] });
  },
};
