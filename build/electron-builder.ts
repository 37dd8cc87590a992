import type { Configuration, FileSet } from 'electron-builder';

const { GITHUB_SERVER_URL, GITHUB_REPOSITORY } = process.env;

/** electron-builder's own `${platform}` is the system that it runs on, not the one that it builds for. */
const sqliteFor = (platform: NodeJS.Platform): FileSet => ({
  // Only a filter adds a file from node_modules; a bare pattern can only take one away.
  filter: [`node_modules/better-sqlite3/prebuilds/${platform}-\${arch}.node`],
});

/** The configuration of electron-builder. */
export default {
  appId: 'app.offcut.desktop',
  copyright: 'Copyright © the Offcut authors',
  artifactName: '${productName}-${version}-${os}-${arch}.${ext}',
  directories: { output: 'release', buildResources: 'build/icons' },
  publish: null,
  // A .deb must name a home page.
  extraMetadata: {
    homepage: GITHUB_REPOSITORY ? `${GITHUB_SERVER_URL}/${GITHUB_REPOSITORY}` : 'https://offcut.invalid',
  },

  // Everything is bundled but SQLite, whose N-API binary serves Node and Electron alike.
  npmRebuild: false,
  files: [
    'LICENSE',
    'dist/{main.cjs,preload.cjs,service.cjs,worker.cjs,reader.cjs,bridge.js,highs.wasm,THIRD-PARTY.txt}',
    'dist/renderer/**',
    '!node_modules/**',
    'node_modules/better-sqlite3/{package.json,LICENSE}',
    'node_modules/better-sqlite3/lib/**',
  ],
  asar: { smartUnpack: false },
  asarUnpack: ['**/*.node'],

  // The `wasmTrapHandlers` fuse keeps its default, on: the solver is WebAssembly.
  electronFuses: {
    runAsNode: false,
    enableNodeOptionsEnvironmentVariable: false,
    enableNodeCliInspectArguments: false,
    enableEmbeddedAsarIntegrityValidation: true,
    onlyLoadAppFromAsar: true,
    grantFileProtocolExtraPrivileges: false,
    // Changing a fuse breaks the signature, which Apple silicon needs to start a program.
    resetAdHocDarwinSignature: true,
  },

  // electron-builder's types say that Windows needs `perMachine` for this, but its NSIS macro also writes per user.
  fileAssociations: [
    {
      ext: 'offcut',
      name: 'Offcut.Shop',
      description: 'Offcut shop',
      mimeType: 'application/x-offcut',
      rank: 'Owner',
    },
  ],
  // The default AppImage runtime needs FUSE 2, which Ubuntu 22.04 and later do not install.
  toolsets: { appimage: '1.0.3' },

  win: { target: 'nsis', files: [sqliteFor('win32')] },
  nsis: {
    oneClick: false,
    allowToChangeInstallationDirectory: true,
    installerLanguages: ['en_US', 'pt_BR', 'es_ES', 'de_DE', 'fr_FR'],
  },
  mac: {
    files: [sqliteFor('darwin')],
    target: { target: 'dmg', arch: ['arm64', 'x64'] },
    category: 'public.app-category.productivity',
  },
  linux: {
    target: ['AppImage', 'deb'],
    // `offcut` is the command's name.
    executableName: 'offcut-desktop',
    // The .desktop file is named after `desktopName` in package.json, which identifies the application to the desktop.
    syncDesktopName: true,
    files: [sqliteFor('linux')],
    category: 'Office',
    maintainer: 'The Offcut authors',
    synopsis: 'Cutting plans for bars, panels and coils',
  },
} satisfies Configuration;
