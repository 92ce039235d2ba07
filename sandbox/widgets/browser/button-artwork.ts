import { oneOf } from './options';
import { region } from './sandbox';

export interface Appearance {
  type?: string;
  color?: string;
  size?: string;
  language?: string;
}

const types = ['LwA', 'Login', 'PwA', 'Pay', 'A', 'EditOrUpdate'] as const;
const colors = ['Gold', 'LightGray', 'DarkGray'] as const;
const sizes = ['small', 'medium', 'large', 'x-large'] as const;
const languages = ['en-US', 'en-GB', 'de-DE', 'fr-FR', 'it-IT', 'es-ES', 'ja-JP'] as const;

/** Amazon's width and height in pixels, so that a layout made here fits the real button. */
const dimensions = {
  LwA: { small: [156, 32], medium: [174, 46], large: [312, 64], 'x-large': [390, 92] },
  Login: { small: [76, 32], medium: [101, 46], large: [152, 64], 'x-large': [202, 92] },
  PwA: { small: [148, 30], medium: [200, 45], large: [296, 60], 'x-large': [400, 90] },
  Pay: { small: [72, 30], medium: [90, 45], large: [144, 60], 'x-large': [180, 90] },
  A: { small: [32, 32], medium: [46, 46], large: [64, 64], 'x-large': [92, 92] },
  EditOrUpdate: { small: [84, 22], medium: [168, 44], large: [110, 60], 'x-large': [220, 60] },
} as const;

const palettes = {
  Gold: { background: '#f7ca5c', borderColor: '#a67c14', color: '#17222e' },
  LightGray: { background: '#eceff2', borderColor: '#7b8998', color: '#17222e' },
  DarkGray: { background: '#2f3b48', borderColor: '#75859a', color: '#ffffff' },
};

const english = wording('Login with Amazon', 'Login', 'Pay with Amazon', 'Pay', 'Edit or update');
const labels = {
  'en-US': english,
  'en-GB': english,
  'de-DE': wording('Login mit Amazon', 'Login', 'Bezahlen mit Amazon', 'Bezahlen', 'Ändern'),
  'fr-FR': wording('Connexion avec Amazon', 'Connexion', 'Payer avec Amazon', 'Payer', 'Modifier'),
  'it-IT': wording('Accedi con Amazon', 'Accedi', 'Paga con Amazon', 'Paga', 'Modifica'),
  'es-ES': wording('Acceder con Amazon', 'Acceder', 'Pagar con Amazon', 'Pagar', 'Modificar'),
  'ja-JP': wording('Amazonでログイン', 'ログイン', 'Amazonでお支払い', 'お支払い', '変更する'),
};

const regionLanguages: Record<string, string> = { de: 'de-DE', eur: 'de-DE', jp: 'ja-JP' };

function wording(LwA: string, Login: string, PwA: string, Pay: string, EditOrUpdate: string) {
  return { LwA, Login, PwA, Pay, EditOrUpdate, A: 'A' };
}

/** Styled through the CSSOM, which a shop's Content Security Policy does not restrict. */
export function drawButton(appearance: Appearance) {
  const type = oneOf('type', appearance.type ?? 'LwA', types);
  const color = oneOf('color', appearance.color ?? 'Gold', colors);
  const size = oneOf('size', appearance.size ?? 'medium', sizes);
  const wanted = appearance.language ?? regionLanguages[region] ?? 'en-US';
  const language = oneOf('language', wanted, languages);
  const [width, height] = dimensions[type][size];
  const label = labels[language][type];

  const button = document.createElement('button');
  Object.assign(button, { type: 'button', lang: language, textContent: label });
  if (type === 'A') button.ariaLabel = 'Amazon Pay';
  Object.assign(button.style, {
    boxSizing: 'border-box',
    width: `${width}px`,
    maxWidth: '100%',
    height: `${height}px`,
    padding: '0',
    border: '1px solid',
    borderRadius: `${Math.round(height / 6)}px`,
    font: `600 ${fontSize(label, width, height)}px/1 system-ui, sans-serif`,
    cursor: 'pointer',
    ...palettes[color],
  });
  return button;
}

/** The largest type that fits. A Japanese character is about a square; a Latin one is narrower. */
function fontSize(label: string, width: number, height: number) {
  const ems = [...label].reduce((sum, letter) => sum + (letter > '\u2e80' ? 1 : 0.62), 1);
  return Math.floor(Math.min(Math.max(height * 0.36, 13), width / ems));
}
