// The VS Code client bundles this file, so it imports nothing.

const LIGHT = {
  paper: '#ffffff',
  card: '#ffffff',
  stage: '#edf0f4',
  border: '#a9b2bd',
  text: '#1d232a',
  muted: '#59636e',
  shuffle: '#b8500a',
  broadcast: '#0a66c2',
  adaptive: '#7a3fc4',
  error: '#c9252d',
  warning: '#8a6100',
  information: '#0b7285',
};

/** Any CSS colours. */
export type Palette = typeof LIGHT;

const DARK: Palette = {
  paper: '#16191d',
  card: '#16191d',
  stage: '#272c33',
  border: '#59626d',
  text: '#e3e8ee',
  muted: '#9da7b3',
  shuffle: '#f0964d',
  broadcast: '#5cabff',
  adaptive: '#c39bff',
  error: '#ff7b72',
  warning: '#e3b341',
  information: '#56c8d8',
};

export const PALETTES = { light: LIGHT, dark: DARK };

/** Colours are written out, because many programs that show SVG know no CSS variables. */
export const stylesheet = (colours: Palette): string => `
.plan { font-family: system-ui, -apple-system, 'Segoe UI', Helvetica, Arial, sans-serif; }
text { fill: ${colours.text}; }
.paper { fill: ${colours.paper}; }
.stage { fill: ${colours.stage}; }
.stage-link { fill: none; stroke: ${colours.stage}; }
.frame { fill: ${colours.card}; stroke: ${colours.border}; }
.rule { stroke: ${colours.border}; stroke-opacity: 0.5; }
.focus { fill: none; }
.edge { fill: none; stroke: ${colours.muted}; }
.arrow, .muted, .doubt, .open .title { fill: ${colours.muted}; }
.doubt, .open .title { font-style: italic; }
.join .frame, .open-join .frame { stroke: ${colours.text}; stroke-width: 1.5; }
.open-join .frame, .open .frame, .omitted .frame { stroke-dasharray: 3 3; }
.open .edge { stroke-dasharray: 2 3; }
.broadcast .edge { stroke-dasharray: 7 3; }
${(['shuffle', 'broadcast'] as const)
  .map(
    (move) => `.${move} .edge, .${move} .frame { stroke: ${colours[move]}; }
.${move} .arrow, .${move} .title { fill: ${colours[move]}; }`,
  )
  .join('\n')}
.adaptive { fill: ${colours.adaptive}; }
.error { fill: ${colours.error}; }
.warning { fill: ${colours.warning}; }
.information, .hint { fill: ${colours.information}; }
.number { fill: ${colours.card}; }
`;
