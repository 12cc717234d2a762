import type { CodeCell, Language, RunCell, SourceDocument } from '../documents/document';
import type { Program } from '../plan/program';
import { isCollectingCell } from '../sizes/cell/heading';
import type { Environment } from '../workspace/environment';
import type { Host } from '../workspace/host';
import type { Frontend } from './frontend';
import { FRONTENDS } from './frontends';
import { trimParseCaches } from './parse-cache';
import { Session } from './session';
import { runSettingsCell } from './settings-cell';

const MAX_RUN_DEPTH = 10;

/** Runs a document's cells abstractly, in order, and returns what they ask of Spark. */
export async function lowerDocument(document: SourceDocument, environment: Environment, host: Host): Promise<Program> {
  const session = new Session(environment.settings);
  const { neighbours } = environment;
  const frontends = new Map<Language, Frontend>();

  async function runCode(cell: CodeCell, holder: SourceDocument): Promise<void> {
    if (isCollectingCell(cell.code.text)) return;
    const frontend =
      frontends.get(cell.language) ?? (await FRONTENDS[cell.language]({ document, session, neighbours, host }));
    frontends.set(cell.language, frontend);
    try {
      frontend.run(cell, holder);
    } catch (error) {
      session.skip(cell.code.locate(), `Joinsight failed on this code: ${String(error)}`);
    }
  }

  async function runOther(cell: RunCell, holder: SourceDocument, callers: readonly string[]): Promise<void> {
    const target = neighbours.runTarget(holder, cell.target);
    if (!target) return session.skip(cell.location, `The %run target ${cell.target} was not found.`);
    if (callers.includes(target.uri) || callers.length > MAX_RUN_DEPTH) {
      return session.skip(cell.location, `The %run of ${cell.target} is circular or nested too deeply.`);
    }
    await runCells(target, [...callers, target.uri]);
  }

  async function runCells(holder: SourceDocument, callers: readonly string[]): Promise<void> {
    for (const cell of holder.cells) {
      if (cell.kind === 'code') await runCode(cell, holder);
      else if (cell.kind === 'run') await runOther(cell, holder, callers);
      else runSettingsCell(cell, session);
    }
  }

  await runCells(document, [document.uri]);
  for (const frontend of frontends.values()) frontend.finish();
  trimParseCaches();
  return session.finish();
}
