import { targetStatus } from '../../service/status';
import { STATUS, type DocumentStatus } from '../protocol';
import type { Feature } from './feature';

export const status: Feature = ({ connection, analyses, editor }) => {
  if (editor.options.showsStatus) {
    analyses.onUpdate((uri, snapshot) => {
      const message: DocumentStatus = { uri, target: snapshot && targetStatus(snapshot.analysis) };
      editor.inBackground('Sending the status', connection.sendNotification(STATUS, message));
    });
  }
  return {};
};
