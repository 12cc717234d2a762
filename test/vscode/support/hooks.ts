// One window serves every test, since starting one is what takes the time.
import { cpSync, mkdtempSync, readdirSync, readFileSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { chromium, type Browser } from 'playwright-core';
import { startCodeServer, type CodeServer } from './code-server';
import { Workbench } from './workbench';

const OFFLINE = [
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--disable-quic',
  '--no-first-run',
  '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
];

let home: string;
let server: CodeServer | undefined;
let browser: Browser | undefined;

/** The window. Each test finds no editor open, and the folder a copy of examples/. */
export let vscode: Workbench;

function resetFolder(folder: string) {
  const kept = readdirSync('examples');
  for (const name of readdirSync(folder)) if (!kept.includes(name)) rmSync(join(folder, name), { recursive: true });
  const differs = (from: string, to: string) => to === folder || !readFileSync(from).equals(readFileSync(to));
  cpSync('examples', folder, { recursive: true, filter: differs });
}

export const mochaHooks: Mocha.RootHookObject = {
  async beforeAll() {
    home = realpathSync(mkdtempSync(join(tmpdir(), 'joinsight-vscode-')));
    const folder = join(home, 'sales');
    cpSync('examples', folder, { recursive: true });
    server = await startCodeServer(home);
    browser = await chromium.launch({ executablePath: process.env.CHROMIUM, args: OFFLINE });
    const page = await browser.newPage({ viewport: { width: 1280, height: 860 } });
    vscode = new Workbench(page, server, folder);
    await vscode.load();
  },

  async afterEach(this: Mocha.Context) {
    const { state, title } = this.currentTest!;
    if (state === 'failed') await vscode.screenshot(`failed ${title}`);
    await vscode.closeEditors();
    resetFolder(vscode.folder);
  },

  async afterAll() {
    await browser?.close();
    await server?.stop();
    rmSync(home, { recursive: true, force: true, maxRetries: 5 });
  },
};
