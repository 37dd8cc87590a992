// Packs the application with electron-builder, offline, and runs it from the packed files alone.
import { execFile } from 'node:child_process';
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { extractAll, extractFile, listPackage, statFile } from '@electron/asar';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { bundle } from '../build/bundle.ts';
import config from '../build/electron-builder.ts';
import { ROOT } from '../build/stamps.ts';
import { startOnStandIn } from './testing/desktop.ts';
import { planExampleShop } from './testing/example-shop.ts';
import { temporaryFolder } from './testing/index.ts';

/** Electron's binary marks its fuses with this text; then come a version, their number, and a digit for each. */
const FUSE_MARK = 'dL7pKGdnNz796PbbjQWNKmHXBZaB9tsX';

describe.runIf(process.platform === 'linux')('the packed application', () => {
  const folder = temporaryFolder();
  const packed = join(
    folder,
    'out',
    process.arch === 'x64' ? 'linux-unpacked' : `linux-${process.arch}-unpacked`,
  );
  const asar = join(packed, 'resources/app.asar');
  afterAll(() => rmSync(folder, { recursive: true }));

  async function pack(binary: string, ...target: string[]) {
    const standIn = join(folder, `stand-in-${binary}`);
    mkdirSync(join(standIn, 'resources'), { recursive: true });
    writeFileSync(join(standIn, binary), `${FUSE_MARK}\x01\x09101100011`);
    writeFileSync(join(standIn, 'version'), '45.0.0');
    const settings = [`-c.electronDist=${standIn}`, `-c.directories.output=${join(folder, 'out')}`];
    const args = ['node_modules/electron-builder/cli.js', ...target, ...settings];
    await promisify(execFile)(process.execPath, args, {
      cwd: ROOT,
      env: { ...process.env, NO_UPDATE_NOTIFIER: '1' },
    });
  }

  beforeAll(async () => {
    await bundle();
    await pack('electron', '--linux', 'dir');
  }, 300_000);

  test('holds the bundles and one SQLite binary, and nothing else', () => {
    const files = listPackage(asar, { isPack: false })
      .map((path) => path.slice(1))
      .filter((path) => !('files' in statFile(asar, path)));
    const binary = `node_modules/better-sqlite3/prebuilds/linux-${process.arch}.node`;
    expect(
      files.filter((path) => !/^(dist\/renderer|node_modules\/better-sqlite3\/lib)\//.test(path)).sort(),
    ).toEqual([
      'LICENSE',
      'dist/THIRD-PARTY.txt',
      'dist/bridge.js',
      'dist/highs.wasm',
      'dist/main.cjs',
      'dist/preload.cjs',
      'dist/reader.cjs',
      'dist/service.cjs',
      'dist/worker.cjs',
      'node_modules/better-sqlite3/LICENSE',
      'node_modules/better-sqlite3/package.json',
      binary,
      'package.json',
    ]);
    // No system loads a binary from inside an archive.
    expect(statFile(asar, binary).unpacked).toBe(true);
  });

  test('gets the SQLite binary of the system that it is built for', async () => {
    // The stand-in is no Windows program, so nothing can be written into it.
    const unedited = ['-c.win.signAndEditExecutable=false', '-c.disableAsarIntegrity=true'];
    await pack('electron.exe', '--win', 'dir', '--arm64', ...unedited);
    const files = listPackage(join(folder, 'out/win-arm64-unpacked/resources/app.asar'), { isPack: false });
    expect(files.filter((path) => path.endsWith('.node'))).toEqual([
      '/node_modules/better-sqlite3/prebuilds/win32-arm64.node',
    ]);
  });

  test('names itself to a Linux desktop as its .desktop file does', () => {
    const { desktopName } = JSON.parse(extractFile(asar, 'package.json').toString());
    expect(desktopName).toBe(`${config.linux.executableName}.desktop`);
  });

  test('has its fuses set', () => {
    const wire = readFileSync(join(packed, 'offcut-desktop'), 'latin1').slice(FUSE_MARK.length + 2);
    const [runAsNode, , nodeOptions, inspector, asarIntegrity, onlyAsar, , filePrivileges, wasmTraps] = wire;
    expect([runAsNode, nodeOptions, inspector, filePrivileges]).toEqual(['0', '0', '0', '0']);
    expect([asarIntegrity, onlyAsar, wasmTraps]).toEqual(['1', '1', '1']);
  });

  test('migrates a new shop file and plans in it, with no file from outside the archive', async () => {
    const app = join(folder, 'app');
    extractAll(asar, app);
    const desktop = await startOnStandIn(app, join(folder, 'home'));
    try {
      expect((await planExampleShop(desktop.call)).patterns.length).toBeGreaterThan(0);
      expect(await (await desktop.fetch('offcut://app/')).text()).toContain('<title>Offcut</title>');
    } finally {
      await desktop.quit();
    }
  });
});
