// How each bundle in dist/ is made.
import { existsSync, globSync, readFileSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { isAbsolute, join } from 'node:path';
import { type InputOptions, type OutputOptions, type Plugin, rolldown, type RolldownOutput } from 'rolldown';
import type { InlineConfig } from 'vite';
import { lazyMessages } from './messages/lazy.ts';
import { writeNotices } from './notices.ts';
import { type Built, DIST, ROOT, writeWhole } from './stamps.ts';

const require = createRequire(import.meta.url);

function writeOutput(folder: string, { output }: RolldownOutput): string[] {
  // Entry files are written last, so that a process that loads a new one finds all its chunks.
  const isEntry = (file: (typeof output)[number]): number => Number(file.type === 'chunk' && file.isEntry);
  return output
    .toSorted((a, b) => isEntry(a) - isEntry(b))
    .map((file) => {
      const path = join(folder, file.fileName);
      writeWhole(path, file.type === 'chunk' ? file.code : file.source);
      return path;
    });
}

function recordInputs(inputs: string[]): Plugin {
  return {
    name: 'record-inputs',
    buildEnd(): void {
      const files = [...this.getModuleIds()].map((id) => id.split('?')[0]);
      inputs.push(...new Set(files.filter((file) => isAbsolute(file) && existsSync(file))));
    },
  };
}

async function script(entry: string, output: OutputOptions, input: InputOptions = {}): Promise<Built> {
  const inputs: string[] = [];
  const isCommonJs = output.format === undefined;
  const build = await rolldown({
    input: join(ROOT, entry),
    cwd: ROOT,
    platform: 'node',
    external: ['electron', 'better-sqlite3'],
    resolve: {
      mainFields: ['module', 'main'],
      // The CommonJS build of highs looks for its wasm beside the bundle, which works inside an asar too.
      alias: output.format === 'esm' ? {} : { highs: require.resolve('highs') },
    },
    plugins: [lazyMessages(isCommonJs), recordInputs(inputs)],
    onLog(level, log): void {
      if (log.code === 'UNRESOLVED_IMPORT') throw new Error(log.message);
      if (level === 'warn' && log.code !== 'INEFFECTIVE_DYNAMIC_IMPORT' && log.code !== 'PLUGIN_TIMINGS')
        console.error(log.message);
    },
    ...input,
  });
  try {
    const made = await build.generate({ format: 'cjs', strict: true, codeSplitting: false, ...output });
    return { inputs, outputs: writeOutput(DIST, made) };
  } finally {
    await build.close();
  }
}

function withWasm({ inputs, outputs }: Built): Built {
  const wasm = join(DIST, 'highs.wasm');
  writeWhole(wasm, readFileSync(require.resolve('highs/runtime')));
  return { inputs, outputs: [...outputs, wasm] };
}

async function svelteBuild(folder: string, config: InlineConfig, css?: 'injected'): Promise<Built> {
  const [{ build, mergeConfig }, { svelte }] = await Promise.all([
    import('vite'),
    import('@sveltejs/vite-plugin-svelte'),
  ]);
  // Style sheets reached by @import are not modules, so they are listed here.
  const inputs = globSync('renderer/**/*.css', { cwd: ROOT }).map((file) => join(ROOT, file));
  const shared: InlineConfig = {
    configFile: false,
    root: join(ROOT, 'renderer'),
    base: './',
    logLevel: 'error',
    plugins: [svelte({ configFile: false, emitCss: !css, compilerOptions: { css } }), recordInputs(inputs)],
    build: {
      write: false,
      target: 'es2024',
      reportCompressedSize: false,
      // Compiles only the components that are imported from the libraries' index files.
      rolldownOptions: { experimental: { lazyBarrel: true } },
    },
  };
  // Vite follows NODE_ENV, which a test runner sets; the bundle must be the same whoever asks for it.
  const { NODE_ENV } = process.env;
  process.env.NODE_ENV = 'production';
  try {
    const made = (await build(mergeConfig(shared, config))) as RolldownOutput;
    return { inputs, outputs: writeOutput(folder, made) };
  } finally {
    if (NODE_ENV === undefined) delete process.env.NODE_ENV;
    else process.env.NODE_ENV = NODE_ENV;
  }
}

/** Deletes files of earlier builds from a folder that belongs to one bundle. */
function sweep(folder: string, built: Built): Built {
  for (const entry of globSync('**', { cwd: folder, withFileTypes: true })) {
    const file = join(entry.parentPath, entry.name);
    if (entry.isFile() && !built.outputs.includes(file)) rmSync(file);
  }
  return built;
}

async function declarations(): Promise<Built> {
  const { default: ts } = await import('typescript');
  const { config } = ts.readConfigFile(join(ROOT, 'tsconfig.json'), ts.sys.readFile);
  const program = ts.createProgram([join(ROOT, 'solver/index.ts')], {
    ...ts.convertCompilerOptionsFromJson(config.compilerOptions, ROOT).options,
    noEmit: false,
    noCheck: true,
    declaration: true,
    emitDeclarationOnly: true,
    rootDir: join(ROOT, 'solver'),
    outDir: join(DIST, 'types'),
  });
  const outputs: string[] = [];
  const { diagnostics } = program.emit(undefined, (file, text) => {
    // The catalogues are outside solver/, and no declaration refers to them.
    if (!join(file).startsWith(join(DIST, 'types'))) return;
    writeWhole(file, text.replaceAll(/(['"]\.[^'"]*)\.ts(['"])/g, '$1.js$2'));
    outputs.push(join(file));
  });
  if (diagnostics.length > 0) throw new Error(ts.formatDiagnostics(diagnostics, ts.createCompilerHost({})));
  return { inputs: program.getSourceFiles().map(({ fileName }) => fileName), outputs };
}

export const BUNDLERS = {
  // In chunks, so that planning a file does not wait for the database, the file reader and the server to load.
  cli: async (): Promise<Built> =>
    sweep(
      join(DIST, 'cli'),
      await script('electron/command/cli.ts', {
        entryFileNames: 'cli.cjs',
        chunkFileNames: 'cli/[name].cjs',
        codeSplitting: true,
      }),
    ),
  worker: async (): Promise<Built> =>
    withWasm(await script('solver/threads/worker.ts', { entryFileNames: 'worker.cjs' })),
  service: (): Promise<Built> =>
    script('electron/window/thread/worker.ts', { entryFileNames: 'service.cjs' }),
  reader: (): Promise<Built> => script('electron/files/read-worker.ts', { entryFileNames: 'reader.cjs' }),
  main: (): Promise<Built> => script('electron/main.ts', { entryFileNames: 'main.cjs' }),
  preload: (): Promise<Built> => script('electron/preload.ts', { entryFileNames: 'preload.cjs' }),
  bridge: (): Promise<Built> =>
    script(
      'electron/window/page/install-bridge.ts',
      { entryFileNames: 'bridge.js', format: 'iife' },
      { platform: 'browser' },
    ),
  library: async (): Promise<Built> =>
    withWasm(await script('build/library.ts', { entryFileNames: 'index.js', format: 'esm' })),
  types: async (): Promise<Built> => sweep(join(DIST, 'types'), await declarations()),
  notices: async (): Promise<Built> =>
    writeNotices(['cli', 'service', 'worker', 'reader', 'main', 'renderer', 'sheet', 'library']),
  renderer: async (): Promise<Built> =>
    sweep(
      join(DIST, 'renderer'),
      await svelteBuild(join(DIST, 'renderer'), { build: { modulePreload: { polyfill: false } } }),
    ),
  sheet: (): Promise<Built> =>
    svelteBuild(
      DIST,
      {
        ssr: { noExternal: true },
        build: {
          ssr: join(ROOT, 'renderer/print/sheet-entry.ts'),
          rolldownOptions: { output: { entryFileNames: 'sheet.js', codeSplitting: false } },
        },
      },
      'injected',
    ),
};
