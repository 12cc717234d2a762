import { randomUUID } from 'node:crypto';
import { commands, ProgressLocation, window, type CancellationToken, type Progress } from 'vscode';
import { WorkDoneProgress, type LanguageClient } from 'vscode-languageclient/node';
import { CHECK_WORKSPACE, type WorkspaceSummary } from '../../server/src/lsp/protocol';
import type { Server } from './server';

type Report = Progress<{ message?: string; increment?: number }>;

export async function checkWorkspace(server: Server): Promise<void> {
  const client = await server.ready();
  const summary = await window.withProgress(
    { location: ProgressLocation.Notification, title: 'Joinsight', cancellable: true },
    (progress, cancellation) => runCheck(client, progress, cancellation),
  );
  if (!summary) return;
  const { files, findings, failures } = summary;
  if (findings > 0) await commands.executeCommand('workbench.actions.view.problems');
  const result = `Joinsight checked ${counted(files, 'file')}: ${counted(findings, 'finding')}.`;
  if (failures === 0) return void window.showInformationMessage(result);
  const wantsLog = await window.showWarningMessage(`${result} It failed on ${counted(failures, 'file')}.`, 'Show log');
  if (wantsLog) client.outputChannel.show();
}

/** Undefined if it is cancelled. */
async function runCheck(
  client: LanguageClient,
  progress: Report,
  cancellation: CancellationToken,
): Promise<WorkspaceSummary | undefined> {
  const workDoneToken = randomUUID();
  let shown = 0;
  const listener = client.onProgress(WorkDoneProgress.type, workDoneToken, (report) => {
    if (report.kind === 'end') return;
    const { message, percentage = shown } = report;
    progress.report({ message, increment: percentage - shown });
    shown = percentage;
  });
  try {
    const summary = await client.sendRequest<WorkspaceSummary>(CHECK_WORKSPACE, { workDoneToken }, cancellation);
    return cancellation.isCancellationRequested ? undefined : summary;
  } finally {
    listener.dispose();
  }
}

const counted = (count: number, noun: string): string => `${count || 'no'} ${noun}${count === 1 ? '' : 's'}`;
