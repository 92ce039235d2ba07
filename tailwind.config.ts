import type { Config, PluginAPI } from 'tailwindcss/plugin';

// The shop's whole look. Pages name only these colours and typefaces, so change them here.

export const palette = {
  light: {
    canvas: '#faf6ef', // the page
    surface: '#fffdf9', // cards, fields and dialogs
    sunken: '#f1e9dc', // quiet panels, and the ground of pictures
    line: '#e3d8c7', // dividers
    edge: '#8c7d6c', // borders of controls
    ink: '#2a1f18',
    muted: '#675a4e',
    accent: '#a4421f',
    'on-accent': '#fffaf3',
    deep: '#2a1f18', // the footer and other dark bands
    'on-deep': '#f3eadc',
    good: '#2f6239',
    'good-soft': '#e4eedd',
    warn: '#7a4f05',
    'warn-soft': '#f8ebc9',
    bad: '#a3261f',
    'bad-soft': '#f9e2dc',
  },
  dark: {
    canvas: '#1a1512',
    surface: '#231d19',
    sunken: '#2c241f',
    line: '#3c322b',
    edge: '#8c7d6c',
    ink: '#f3eadc',
    muted: '#b9ab9a',
    accent: '#ee9a6f',
    'on-accent': '#24140b',
    deep: '#100d0b',
    'on-deep': '#f3eadc',
    good: '#a3d3a0',
    'good-soft': '#213020',
    warn: '#edc773',
    'warn-soft': '#372c13',
    bad: '#f7a79c',
    'bad-soft': '#40201c',
  },
};

// Japanese is set in the reader's own fonts: a web font for it would weigh megabytes.
const fontFamily = {
  sans: '"Instrument Sans", "Hiragino Sans", "Noto Sans CJK JP", "Yu Gothic", system-ui, sans-serif',
  display: 'Fraunces, "Hiragino Mincho ProN", "Noto Serif CJK JP", "Yu Mincho", Georgia, serif',
};

const fontFiles = [
  {
    fontFamily: '"Instrument Sans"',
    fontWeight: '400 700',
    file: '@fontsource-variable/instrument-sans/files/instrument-sans-latin-wght-normal.woff2',
  },
  {
    fontFamily: 'Fraunces',
    fontWeight: '400',
    file: '@fontsource/fraunces/files/fraunces-latin-400-normal.woff2',
  },
];

function declareTheme({ addBase }: PluginAPI): void {
  const variables = (colours: Record<string, string>) =>
    Object.fromEntries(Object.entries(colours).map(([name, value]) => [`--${name}`, value]));

  addBase({
    ':root': { colorScheme: 'light dark', ...variables(palette.light) },
    '@media screen and (prefers-color-scheme: dark)': { ':root': variables(palette.dark) },
  });
  for (const { file, ...face } of fontFiles) {
    // The path is resolved from components/ui/theme.css.
    const src = `url(../../node_modules/${file}) format("woff2")`;
    addBase({ '@font-face': { ...face, src, fontDisplay: 'swap' } });
  }
}

export default {
  theme: {
    extend: {
      colors: Object.fromEntries(
        Object.keys(palette.light).map((name) => [name, `var(--${name})`]),
      ),
      fontFamily,
      borderRadius: { control: '0.5rem', card: '0.875rem' },
    },
  },
  plugins: [declareTheme],
} satisfies Config;
