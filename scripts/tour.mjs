// The end of `npm start`: prints the findings for the example, and says how to see them in VS Code.
import { spawnSync } from 'node:child_process';

const EXAMPLE = 'examples/nightly-sales.ipynb';
const FOUND_WARNINGS = 1;

console.log(`\n$ joinsight check ${EXAMPLE}\n`);
const { status } = spawnSync(process.execPath, ['dist/cli.js', 'check', EXAMPLE], { stdio: 'inherit' });
if (status !== 0 && status !== FOUND_WARNINGS) process.exit(status ?? 2);

console.log(`
To see and fix these in VS Code:

  code --install-extension joinsight.vsix
  code examples ${EXAMPLE}

For what Spark will do with each join:

  node dist/cli.js explain ${EXAMPLE}
`);
