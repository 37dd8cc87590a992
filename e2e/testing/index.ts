export { type App, startApp } from './app.ts';
export { launchBrowser } from './browser.ts';
export { offcut, serve, temporaryFolder } from './command.ts';
