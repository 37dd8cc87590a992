// Both transports load this script ahead of the page's own.
import { browserBridge } from './browser-bridge.ts';
import { desktopBridge } from './desktop-bridge.ts';

window.offcut = window.offcutHost ? desktopBridge(window.offcutHost) : browserBridge();
