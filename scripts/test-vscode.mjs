// Runs test/vscode against joinsight.vsix in real VS Code. Arguments, such as a test file or --grep, go to mocha.
import { installCodeServer } from './code-server.mjs';
import { findProgram } from './find-program.mjs';
import { run } from './run.mjs';

const CHROMIUM_NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];

const env = {
  ...process.env,
  CHROMIUM: process.env.CHROMIUM ?? findProgram(CHROMIUM_NAMES, 'Install it, or set CHROMIUM to its path'),
  CODE_SERVER_COMMAND: JSON.stringify(installCodeServer(process.env.CODE_SERVER_VERSION)),
};
const args = process.argv.slice(2);
const files = args.some((arg) => arg.endsWith('.ts')) ? [] : ['test/vscode/**/*.vscode.ts'];
const mocha = ['node_modules/mocha/bin/mocha.js', '--require', 'tsx/cjs', '--require', 'test/vscode/support/hooks.ts'];
run(process.execPath, [...mocha, '--timeout', '180000', '--reporter', 'spec', ...files, ...args], { env });
