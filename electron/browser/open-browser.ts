import { spawn } from 'node:child_process';

function opener(url: string): [program: string, ...args: string[]] {
  if (process.env.BROWSER) return [process.env.BROWSER, url];
  if (process.platform === 'darwin') return ['open', url];
  if (process.platform === 'win32') return ['rundll32', 'url.dll,FileProtocolHandler', url];
  return ['xdg-open', url];
}

/** Opens the user's browser, which keeps running after this process ends. */
export function openBrowser(url: string, onFailure: () => void): void {
  const [program, ...args] = opener(url);
  spawn(program, args, { detached: true, stdio: 'ignore' })
    .on('error', onFailure)
    .on('exit', (status) => status && onFailure())
    .unref();
}
