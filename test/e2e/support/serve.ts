// The browser host as a process that a test can stop or kill. It ends when the test's process does.
import { startBrowserHost } from '../../../src-main/hosts/browser/browser-host.ts';

const host = await startBrowserHost({ dataDir: process.argv[2] });
process.once('disconnect', () => void host.close().finally(() => process.exit()));
process.send?.(host.url);
