import { MessageType, ShowMessageNotification } from 'vscode-languageserver';
import { diagnosticsOf, isInEditorSettings } from '../diagnostics';
import type { Feature } from './feature';

export const findings: Feature = ({ analyses, connection, editor, publisher }) => {
  const told = new Set<string>();
  editor.events.on('setup', () => told.clear());

  analyses.onUpdate((uri, snapshot) => {
    publisher.publish(uri, snapshot ? diagnosticsOf(snapshot.analysis, editor.storage.open) : [], snapshot?.versions);
    // The editor's settings are no document of ours, so a fault in them is told once instead of being marked.
    for (const { message } of snapshot?.analysis.environment.problems.filter(isInEditorSettings) ?? []) {
      if (told.has(message)) continue;
      told.add(message);
      const warning = { type: MessageType.Warning, message: `Joinsight: ${message}` } as const;
      editor.inBackground('Showing a message', connection.sendNotification(ShowMessageNotification.type, warning));
    }
  });
  return {};
};
