// The licences of bundled packages require their text to be distributed with their code.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { type Built, DIST, readStamp, stampFile, writeWhole } from './stamps.ts';

function notice(folder: string): string {
  const { name, version, license } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  const files = readdirSync(folder).filter((file) => /^(licen[cs]e|copying)/i.test(file));
  const texts = files.map((file) => readFileSync(join(folder, file), 'utf8').trim());
  return [`${name} ${version} (${license})`, ...texts].join('\n\n');
}

/** The bundles must have been built. */
export function writeNotices(bundles: readonly string[]): Built {
  const folders = new Set(bundles.flatMap((bundle) => readStamp(bundle).packages));
  const notices = [...folders].filter((folder) => existsSync(join(folder, 'package.json'))).map(notice);
  const file = join(DIST, 'THIRD-PARTY.txt');
  writeWhole(file, `${notices.sort().join(`\n\n${'-'.repeat(80)}\n\n`)}\n`);
  return { inputs: bundles.map(stampFile), outputs: [file] };
}
