import { URI } from 'vscode-uri';

/** One spelling for each resource: editors and the engine differ in what they escape, and in drive letters' case. */
export const canonical = (uri: string): string => URI.parse(uri).toString().replace(/\/$/, '');

export const schemeOf = (uri: string): string => uri.slice(0, uri.indexOf(':')).toLowerCase();

/** Whether `uri` is `folder` or lies below it. Both are canonical. */
export const isWithin = (uri: string, folder: string): boolean => uri === folder || uri.startsWith(`${folder}/`);

/** The folder of a canonical URI. */
export const parentOf = (uri: string): string => uri.slice(0, uri.lastIndexOf('/'));
