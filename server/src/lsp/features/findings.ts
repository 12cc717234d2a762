import { diagnosticsOf } from '../diagnostics';
import type { Feature } from './feature';

export const findings: Feature = ({ analyses, editor, publisher }) => {
  analyses.onUpdate((uri, snapshot) => {
    publisher.publish(uri, snapshot ? diagnosticsOf(snapshot.analysis, editor.storage.open) : [], snapshot?.versions);
  });
  return {};
};
