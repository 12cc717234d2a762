import { URI, Utils } from 'vscode-uri';

/** One spelling for each file, whatever the case of a drive letter or the escapes. */
export const canonical = (uri: string): string => withPath(uri, (path) => path.replace(/(?<=.)\/$/, ''));

export const nameOf = (uri: string): string => Utils.basename(parse(uri));

/** Empty for a document that has no place yet, such as `untitled:Untitled-1`. */
export function pathOf(uri: string): string {
  const { scheme, path } = parse(uri);
  return scheme !== 'untitled' && path.startsWith('/') ? path : '';
}

/** `relative` is a plain path with slashes, which may hold `..`. */
export const resolve = (folder: string, relative: string): string =>
  canonical(Utils.joinPath(parse(folder), relative).toString());

/** The folders above a file, nearest first, up to the root of its drive or file system. */
export function foldersAbove(uri: string): string[] {
  const segments = pathOf(uri).split('/');
  const fewest = /^[a-z]:$/i.test(segments[1] ?? '') ? 2 : 1;
  const folders: string[] = [];
  for (let count = segments.length - 1; count >= fewest && segments[1]; count--) {
    folders.push(withPath(uri, () => segments.slice(0, count).join('/') || '/'));
  }
  return folders;
}

/** The path from a folder down to a file, or undefined if the file is elsewhere. Windows ignores letter case. */
export function relativePath(folder: string, uri: string): string | undefined {
  const [outer, inner] = [parse(folder), parse(uri)];
  if (outer.scheme !== inner.scheme || outer.authority.toLowerCase() !== inner.authority.toLowerCase())
    return undefined;
  const prefix = outer.path.replace(/\/?$/, '/');
  const fold = (path: string): string => (/^\/[a-z]:/i.test(prefix) ? path.toLowerCase() : path);
  return fold(`${inner.path}/`).startsWith(fold(prefix)) ? inner.path.slice(prefix.length) : undefined;
}

function withPath(uri: string, change: (path: string) => string): string {
  const parsed = parse(uri);
  return parsed.with({ path: change(parsed.path), fragment: '' }).toString();
}

/** What is not a URI is taken for a path. */
function parse(uri: string): URI {
  try {
    return URI.parse(uri);
  } catch {
    return URI.file(uri.replace(/^\/+/, '/'));
  }
}
