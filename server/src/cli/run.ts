import { statSync } from 'node:fs';
import { basename, dirname } from 'node:path';
import type { SourceDocument } from '../documents/document';
import { EncodingError } from '../documents/encoding';
import { isCandidate, readDocument } from '../documents/read';
import { nodeDataHost } from '../host/data-host';
import { causeOf, readTextFile, type TextFile } from '../host/files';
import { findFiles, type FoundFile } from '../host/find-files';
import { projectRootOf } from '../host/gitignore';
import { pathOf, pathWithin, portablePath, uriOf } from '../host/paths';
import { analyze, type Analysis } from '../service/analysis';
import { unknownRuleProblems } from '../service/rule-names';
import { LocalData } from '../sizes/local/local-data';
import type { Problem } from '../text/location';
import type { Host } from '../workspace/host';
import { Workspace } from '../workspace/workspace';
import { placeLabel, placeOf, type AnalysedFile, type Trouble } from './reports/report';
import { overridesOf, type OverrideFlags, type Shell } from './shell';

export interface OpenFile extends AnalysedFile {
  readonly onDisk: TextFile;
}

/** One pass over the files that a command names. Whatever goes wrong with one is reported, and costs only that one. */
export class Run {
  private readonly workspace: Workspace;
  private readonly localData = new LocalData(nodeDataHost);
  private readonly reported = new Map<string, Trouble>();
  private stopped = false;

  constructor(
    private readonly paths: readonly string[],
    flags: OverrideFlags,
    private readonly shell: Shell,
  ) {
    const overrides = overridesOf(flags);
    if (flags.stats !== undefined && shell.host.stamp(uriOf(flags.stats)) === undefined) {
      throw new Error(`The statistics file ${flags.stats} does not exist.`);
    }
    const roots = new Set([...new Set(paths.map(folderOf))].map(projectRootOf));
    this.workspace = new Workspace(askingOnce(shell.host), {
      roots: [...roots].map(uriOf),
      overrides,
      localData: this.localData,
    });
  }

  get troubles(): Trouble[] {
    return [...this.reported.values()];
  }

  async forEachFile(visit: (file: OpenFile) => Promise<void>): Promise<void> {
    const { terminal } = this.shell;
    const found = findFiles(this.paths, {
      wants: (path) => isCandidate(basename(path)),
      onFailure: (path, message) => this.report({ path: portablePath(path), severity: 'error', message }),
    });
    // One stray name among others, as from `*`, is no reason to fail.
    const strayIs = found.some(({ path }) => isCandidate(basename(path))) ? 'warning' : 'error';
    for (const [index, entry] of found.entries()) {
      if (this.stopped) break;
      terminal.progress(`${index + 1}/${found.length} ${entry.path}`);
      try {
        const file = await this.open(entry, strayIs);
        if (file) await visit(file);
      } catch (error) {
        this.report({ path: portablePath(entry.path), severity: 'error', message: causeOf(error) });
      }
    }
  }

  stop(): void {
    this.stopped = true;
  }

  /** Analyses other text in a file's place. Undefined if the text is no longer of a known format. */
  async reanalyse({ document: { uri } }: Analysis, text: string): Promise<Analysis | undefined> {
    const document = readDocument(uri, text);
    return document && analyze(document, this.workspace.environmentOf(document), this.shell.host);
  }

  /** Says it once, however many files it bears on. */
  report(trouble: Trouble): void {
    const place = placeLabel(trouble.path, trouble.place);
    const key = `${place} ${trouble.message}`;
    if (this.reported.has(key)) return;
    this.reported.set(key, trouble);
    if (trouble.severity === 'error') this.shell.terminal.error(trouble.message, place);
    else this.shell.terminal.warn(trouble.message, place);
  }

  private async open({ named, ...entry }: FoundFile, strayIs: Trouble['severity']): Promise<OpenFile | undefined> {
    const [path, uri] = [portablePath(entry.path), uriOf(entry.path)];
    if (this.workspace.isExcluded(uri)) return undefined;
    const onDisk = named || isCodeByName(uri) ? readTextFile(entry.path) : readIfText(entry.path);
    const document = onDisk && readDocument(uri, onDisk.text);
    if (!onDisk || !document) {
      if (named) this.report({ path, severity: strayIs, message: 'Joinsight does not read files of this kind.' });
      return undefined;
    }
    const analysis = await this.analyse(document, path);
    return analysis && { path, analysis, onDisk };
  }

  /** Undefined for a document so malformed that it has no code. */
  private async analyse(document: SourceDocument, path: string): Promise<Analysis | undefined> {
    const environment = this.workspace.environmentOf(document);
    for (const problem of environment.problems) this.reportProblem(problem, 'error');
    for (const problem of unknownRuleProblems(environment.ruleMentions)) this.reportProblem(problem, 'warning');
    for (const problem of document.problems) this.reportProblem(problem, 'error', path);
    if (document.problems.length > 0 && document.cells.length === 0) return undefined;
    let analysis = await analyze(document, environment, this.shell.host);
    if (await this.localData.refresh()) analysis = await analyze(document, environment, this.shell.host);
    // Those of the format were just reported, which leaves those of comments.
    for (const problem of analysis.problems) this.reportProblem(problem, 'warning', path);
    for (const { rule, error } of analysis.failures) {
      this.report({ path, severity: 'error', message: `The rule ${rule} failed on this file: ${causeOf(error)}` });
    }
    return analysis;
  }

  private reportProblem({ location, message }: Problem, severity: Trouble['severity'], path?: string): void {
    this.report({ path: path ?? shownPathOf(location.page.uri), place: placeOf(location), severity, message });
  }
}

/** Each document looks for the same absent settings files in every folder above it, and a run creates none. */
function askingOnce(host: Host): Host {
  const absent = new Set<string>();
  return {
    ...host,
    stamp(uri) {
      const stamp = absent.has(uri) ? undefined : host.stamp(uri);
      if (stamp === undefined) absent.add(uri);
      return stamp;
    },
  };
}

/** False for JSON and YAML, which only their content shows to be a notebook or settings. */
const isCodeByName = (uri: string): boolean => readDocument(uri, '') !== undefined;

/** Such a file is most likely data if it is huge or binary, and then no business of ours. */
function readIfText(path: string): TextFile | undefined {
  try {
    return readTextFile(path);
  } catch (error) {
    if (error instanceof EncodingError) return undefined;
    throw error;
  }
}

function folderOf(path: string): string {
  try {
    return statSync(path).isDirectory() ? path : dirname(path);
  } catch {
    // The search for files reports it.
    return dirname(path);
  }
}

export function shownPathOf(uri: string): string {
  const path = pathOf(uri);
  return path === undefined ? uri : (pathWithin(process.cwd(), path) ?? portablePath(path));
}
