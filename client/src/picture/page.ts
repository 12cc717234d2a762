import { randomBytes } from 'node:crypto';
import { PALETTES, stylesheet, type Palette } from '../../../server/src/service/picture/style';

const themed = (name: string): string => `var(--vscode-${name})`;

/** Themes have no colours for shuffles and the like that are sure to read as text, so those are the picture's own. */
const ACCENTS = ['shuffle', 'broadcast', 'adaptive', 'error', 'warning', 'information'] as const;

const accentsOf = (palette: Palette): string => ACCENTS.map((name) => `--${name}: ${palette[name]};`).join(' ');

const PALETTE: Palette = {
  ...PALETTES.light,
  ...Object.fromEntries(ACCENTS.map((name) => [name, `var(--${name})`])),
  paper: themed('editor-background'),
  card: themed('editor-background'),
  text: themed('editor-foreground'),
  muted: 'color-mix(in srgb, var(--vscode-editor-foreground) var(--strength), var(--vscode-editor-background))',
  stage: 'color-mix(in srgb, var(--vscode-editor-foreground) 9%, var(--vscode-editor-background))',
  border: 'var(--vscode-contrastBorder, color-mix(in srgb, var(--vscode-editor-foreground) 42%, transparent))',
};

const STYLES = `${stylesheet(PALETTE)}
body { ${accentsOf(PALETTES.dark)} --strength: 78%; }
body.vscode-light, body.vscode-high-contrast-light { ${accentsOf(PALETTES.light)} }
body.vscode-high-contrast, body.vscode-high-contrast-light { --strength: 100%; }
body { display: flex; flex-direction: column; height: 100vh; padding: 0; overflow: hidden; }
[hidden] { display: none !important; }
header { display: flex; flex-wrap: wrap; gap: 4px; padding: 6px 8px; border-bottom: 1px solid ${themed('panel-border')}; }
select, button { font: inherit; padding: 2px 8px; border-radius: 2px; border: 1px solid ${themed('dropdown-border')}; }
select, button { color: ${themed('dropdown-foreground')}; background: ${themed('dropdown-background')}; }
select { flex: 1 1 140px; min-width: 0; text-overflow: ellipsis; }
button:enabled { cursor: pointer; }
button:disabled { color: ${themed('disabledForeground')}; }
button[aria-pressed='true'] {
  color: ${themed('inputOption-activeForeground')};
  background: ${themed('inputOption-activeBackground')};
  border-color: ${themed('inputOption-activeBorder')};
}
button:focus-visible, select:focus-visible { outline: 1px solid ${themed('focusBorder')}; outline-offset: 1px; }
main { flex: 1; min-height: 0; overflow: auto; scroll-padding: 16px; }
#notice { margin: 16px; }
.plan { display: block; width: 100%; height: auto; font-family: ${themed('font-family')}; }
.plan { max-width: var(--width); min-width: calc(0.8 * var(--width)); }
.fit .plan { min-width: 0; max-height: 100%; }
.item { outline: none; }
.item[role='link'] { cursor: pointer; }
.item .focus { pointer-events: all; }
.item[role='link']:hover .focus, .item.current .focus { fill: ${themed('focusBorder')}; fill-opacity: 0.14; }
.vscode-high-contrast .item.current .focus { stroke: ${themed('focusBorder')}; stroke-dasharray: 2 2; stroke-width: 3; }
.plan .item:focus .focus { stroke: ${themed('focusBorder')}; stroke-width: 3; stroke-dasharray: none; }
footer { flex: none; height: 7em; padding: 6px 8px; line-height: 1.4; font-size: 0.85em; overflow: auto; }
footer { border-top: 1px solid ${themed('panel-border')}; overflow-wrap: anywhere; }
`;

/** The page holds no text of the user's. It loads nothing, and runs only its own script and styles. */
export function pageHtml(script: string): string {
  const nonce = randomBytes(16).toString('base64');
  const policy = `default-src 'none'; base-uri 'none'; form-action 'none'; style-src 'nonce-${nonce}'; script-src 'nonce-${nonce}'`;
  return `<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${policy}">
<title>Plan</title>
<style nonce="${nonce}">${STYLES}</style>
</head>
<body>
<p id="notice" role="status">Drawing the plan…</p>
<header hidden>
<select aria-label="Query"></select>
<button id="first">First plan</button>
<button id="adaptive">After AQE</button>
<button id="fit" title="Show the whole plan at once">Fit</button>
</header>
<main hidden></main>
<footer hidden aria-hidden="true" tabindex="-1">Arrow keys move through the plan. Enter or a click goes to the code.</footer>
<script nonce="${nonce}">${script}
</script>
</body>
</html>`;
}
