import { Command, Option } from 'commander';

export const lspCommand = (): Command =>
  new Command('lsp')
    .description('run the language server, for any editor')
    .requiredOption('--stdio', 'speak the protocol over standard input and output')
    // Editors add this one. The protocol library reads both from the process's arguments.
    .addOption(new Option('--clientProcessId <id>').hideHelp())
    .action(async () => {
      const { startServer } = await import('../../lsp/server.js');
      startServer();
    });
