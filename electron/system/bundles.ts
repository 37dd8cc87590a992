import { join } from 'node:path';

/** The built files that run apart from the main bundle. */
export interface Bundles {
  serviceFile: string;
  workerFile: string;
  readerFile: string;
  preloadFile: string;
  bridgeFile: string;
  sheetFile: string;
  rendererFolder: string;
}

export const bundlesIn = (dist: string): Bundles => ({
  serviceFile: join(dist, 'service.cjs'),
  workerFile: join(dist, 'worker.cjs'),
  readerFile: join(dist, 'reader.cjs'),
  preloadFile: join(dist, 'preload.cjs'),
  bridgeFile: join(dist, 'bridge.js'),
  sheetFile: join(dist, 'sheet.js'),
  rendererFolder: join(dist, 'renderer'),
});
