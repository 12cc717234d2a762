import { readDocument } from '../../server/src/documents/read';
import { Workspace, type WorkspaceOptions } from '../../server/src/workspace/workspace';
import { memoryHost, ROOT } from '../support/memory-host';

export type Tree = Record<string, string | object>;

export const DATABRICKS = '# Databricks notebook source\na = 1\n';

export function fabricNotebook(environmentId?: string): string {
  const metadata = JSON.stringify({ dependencies: { environment: { environmentId } } });
  return `# Fabric notebook source\n# METADATA ********************\n# META ${metadata}\n# CELL ********************\na = 1\n`;
}

/** A workspace over `files`, which a test may go on changing. */
export function open(files: Tree, options: WorkspaceOptions = {}) {
  const host = memoryHost(files);
  const workspace = new Workspace(host, { roots: [ROOT], ...options });
  const document = (path: string) => readDocument(`${ROOT}/${path}`, host.readText(`${ROOT}/${path}`) ?? 'a')!;
  const environment = (path = 'job.py') => workspace.environmentOf(document(path));
  const pathOf = (found?: { uri: string }) => found && decodeURIComponent(found.uri.slice(ROOT.length + 1));
  return {
    host,
    workspace,
    environment,
    target(path?: string) {
      const { platform, platformKnown, sparkVersion, versionKnown } = environment(path).settings.target;
      return `${platformKnown ? platform : '?'} ${versionKnown ? sparkVersion : '?'}`;
    },
    /** `default` if nothing sets the key. */
    setting(path: string, key = 'spark.sql.shuffle.partitions') {
      const { assignment, value } = environment(path).settings.get(key);
      return assignment ? value : 'default';
    },
    run: (path: string, target: string) => pathOf(environment(path).neighbours.runTarget(document(path), target)),
    module(path: string, name: string) {
      const dots = /^\.*/.exec(name)![0].length;
      return pathOf(environment(path).neighbours.module(document(path), name.split('.').filter(Boolean), dots));
    },
  };
}
