import { readFileSync } from 'node:fs';
import type { Host } from '../../server/src/workspace/host';

export const ROOT = 'file:///project';

/** A host over files given by their path under ROOT. Objects are stored as JSON. */
export function memoryHost(files: Record<string, string | object> = {}): Host {
  const readText = (uri: string) => {
    const path = decodeURIComponent(uri.slice(ROOT.length + 1));
    const content = uri.startsWith(`${ROOT}/`) && Object.hasOwn(files, path) ? files[path] : undefined;
    return typeof content === 'object' ? JSON.stringify(content, null, 2) : content;
  };
  return {
    readText,
    stamp: readText,
    list(uri) {
      const folder = `${decodeURIComponent(uri).replace(/\/$/, '')}/`;
      const below = Object.keys(files)
        .map((path) => `${ROOT}/${path}`)
        .filter((path) => path.startsWith(folder))
        .map((path) => path.slice(folder.length).split('/'));
      return [...new Map(below.map(([name, ...rest]) => [name, { name, isFolder: rest.length > 0 }])).values()];
    },
    // Each WASM file ships in the npm package of the same name.
    asset: (name) => readFileSync(require.resolve(`${name.replace('.wasm', '')}/${name}`)),
  };
}
