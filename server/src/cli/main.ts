import { nodeHost } from '../host/node-host';
import { runCommandLine } from './program';
import { Terminal } from './terminal';

const terminal = new Terminal(process.stdout, process.stderr, process.env);

void runCommandLine(process.argv.slice(2), { terminal, host: nodeHost(__dirname) }).then((exitCode) => {
  process.exitCode = exitCode;
});
