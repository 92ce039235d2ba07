import type { CSSProperties } from 'react';
import { FILLED } from '../use-drawing';
import type { ButtonLook, Design } from './widgets-js';

// Amazon's sizes in pixels, kept free from the first paint so that nothing shifts.

type Sizes = Record<NonNullable<ButtonLook['size']>, [width: number, height: number]>;

const BUTTONS: Record<NonNullable<ButtonLook['type']>, Sizes> = {
  LwA: { small: [156, 32], medium: [174, 46], large: [312, 64], 'x-large': [390, 92] },
  Login: { small: [76, 32], medium: [101, 46], large: [152, 64], 'x-large': [202, 92] },
  PwA: { small: [148, 30], medium: [200, 45], large: [296, 60], 'x-large': [400, 90] },
  Pay: { small: [72, 30], medium: [90, 45], large: [144, 60], 'x-large': [180, 90] },
  A: { small: [32, 32], medium: [46, 46], large: [64, 64], 'x-large': [92, 92] },
  EditOrUpdate: { small: [84, 22], medium: [168, 44], large: [110, 60], 'x-large': [220, 60] },
};

const WIDGET_HEIGHTS = { Edit: 228, Read: 185, Consent: 140 };
const COLLAPSED_HEIGHT = 135;

export function buttonSpace({ type = 'LwA', size = 'medium' }: ButtonLook): CSSProperties {
  const [width, minHeight] = BUTTONS[type][size];
  return { ...FILLED, width, maxWidth: '100%', minHeight };
}

/** A responsive widget fills its container, which a class may make larger than this. */
export function reservedSpace(design: Design, kind: keyof typeof WIDGET_HEIGHTS): CSSProperties {
  if ('size' in design) return { ...FILLED, ...design.size };

  const collapsed = design.designMode === 'smartphoneCollapsible' && kind !== 'Consent';
  return { ...FILLED, minHeight: collapsed ? COLLAPSED_HEIGHT : WIDGET_HEIGHTS[kind] };
}
