import * as v from 'valibot';
import { PLATFORMS } from '../documents/platform';
import type { WorkspaceOptions } from '../workspace/workspace';

/** The `joinsight.*` settings that mean what they do in joinsight.json. */
const SHARED_KEYS = new Set(['platform', 'sparkVersion', 'cluster', 'conf', 'rules', 'thresholds', 'exclude']);

const Override = v.object({ platform: v.optional(v.picklist(PLATFORMS)), sparkVersion: v.optional(v.string()) });

const OwnSettings = v.object({
  override: v.fallback(Override, {}),
  inlayHints: v.fallback(v.boolean(), true),
});

export interface EditorSettings extends Pick<WorkspaceOptions, 'overrides' | 'editorSettings'> {
  readonly inlayHints: boolean;
}

/** Reads the `joinsight` section as an editor sends it. */
export function readEditorSettings(section: unknown): EditorSettings {
  const settings = typeof section === 'object' && section !== null ? section : {};
  const { override, inlayHints } = v.parse(OwnSettings, settings);
  const shared = Object.entries(settings).filter(([key]) => SHARED_KEYS.has(key));
  return { overrides: override, editorSettings: Object.fromEntries(shared), inlayHints };
}
