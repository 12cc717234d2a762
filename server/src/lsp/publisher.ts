import type { Diagnostic } from 'vscode-languageserver';
import type { PlacedDiagnostic } from './diagnostics';
import type { Editor } from './editor';

/**
 * Shows diagnostics. Each belongs to the analysed document that gave rise to it, and may stand in another: a cell, or
 * a configuration file that many documents share.
 */
export class Publisher {
  /** By the URI that they stand in, then by owner. */
  private readonly shown = new Map<string, Map<string, Diagnostic[]>>();
  private readonly urisByOwner = new Map<string, ReadonlySet<string>>();

  constructor(private readonly editor: Editor) {}

  /**
   * Replaces all of an owner's diagnostics. Each text in `versions` is sent even if it has none, which tells the
   * editor that this version is clean.
   */
  publish(owner: string, placed: readonly PlacedDiagnostic[], versions?: ReadonlyMap<string, number>): void {
    const before = this.urisByOwner.get(owner) ?? [];
    for (const uri of before) this.shown.get(uri)?.delete(owner);
    for (const { uri, diagnostic } of placed) this.add(owner, uri, diagnostic);
    const after = new Set(placed.map(({ uri }) => uri));
    if (after.size > 0) this.urisByOwner.set(owner, after);
    else this.urisByOwner.delete(owner);
    for (const uri of new Set([...before, ...after, ...(versions?.keys() ?? [])])) this.send(uri, versions?.get(uri));
  }

  private add(owner: string, uri: string, diagnostic: Diagnostic): void {
    const byOwner = this.shown.get(uri) ?? new Map<string, Diagnostic[]>();
    const list = byOwner.get(owner) ?? [];
    list.push(diagnostic);
    this.shown.set(uri, byOwner.set(owner, list));
  }

  private send(uri: string, version: number | undefined): void {
    const all = [...(this.shown.get(uri)?.values() ?? [])].flat();
    if (all.length === 0) this.shown.delete(uri);
    const diagnostics = [...new Map(all.map((diagnostic) => [JSON.stringify(diagnostic), diagnostic])).values()];
    const sending = this.editor.connection.sendDiagnostics({ uri, version, diagnostics });
    this.editor.inBackground('Sending diagnostics', sending);
  }
}
