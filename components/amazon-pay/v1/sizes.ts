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

/** The usual height, and the range of each side. */
const WIDGETS = {
  Edit: { usual: 228, width: [280, 600], height: [228, 400] },
  Read: { usual: 185, width: [290, 600], height: [150, 400] },
  Consent: { usual: 140, width: [260, 600], height: [135, 150] },
} as const;
const COLLAPSED_HEIGHT = 135;

type WidgetKind = keyof typeof WIDGETS;

export function buttonSpace({ type = 'LwA', size = 'medium' }: ButtonLook): CSSProperties {
  const [width, minHeight] = BUTTONS[type][size];
  return { ...FILLED, width, maxWidth: '100%', minHeight };
}

/** The design as Widgets.js will draw it: with the height that it requires, and sizes in its range. */
export function fitDesign(design: Design, kind: WidgetKind): Design {
  const { usual, width, height } = WIDGETS[kind];
  if (!('designMode' in design)) {
    const { size } = design;
    return { size: { width: clamp(size.width, width), height: clamp(size.height, height) } };
  }
  if (design.designMode !== 'smartphoneNonCollapsible') return design;
  return { ...design, size: { height: clamp(design.size?.height ?? `${usual}px`, height) } };
}

/** A responsive widget fills its container, which a class may make larger than this. */
export function reservedSpace(wanted: Design, kind: WidgetKind): CSSProperties {
  const design = fitDesign(wanted, kind);
  if ('size' in design) return { ...FILLED, ...design.size };

  const collapsed = design.designMode === 'smartphoneCollapsible' && kind !== 'Consent';
  return { ...FILLED, minHeight: collapsed ? COLLAPSED_HEIGHT : WIDGETS[kind].usual };
}

/** What is not in pixels is left for Amazon to report. */
function clamp(size: string, [least, most]: readonly [number, number]): string {
  const pixels = Number(size.replace(/px$/i, ''));
  return Number.isNaN(pixels) ? size : `${Math.min(Math.max(pixels, least), most)}px`;
}
