import { WidgetError } from '../messages';
import { oneOf, required } from './options';

export interface Design {
  designMode?: string;
  size?: { width?: string | number; height?: string | number };
  padding?: string | number;
}

const modes = ['responsive', 'smartphoneCollapsible', 'smartphoneNonCollapsible'] as const;

/** How a widget's iframe is sized. `minHeight` is the least that Amazon allows it. */
export function readDesign(design: Design, minHeight: number) {
  if (!design.designMode) {
    const size = required('design.designMode or design.size', design.size);
    const width = pixels('design.size.width', size.width, 200, 600);
    const height = pixels('design.size.height', size.height, minHeight, 400);
    return { collapsible: false, style: { width, height } };
  }

  const mode = oneOf('design.designMode', design.designMode, modes);
  const collapsible = mode === 'smartphoneCollapsible';
  if (mode === 'responsive') return { collapsible, style: { width: '100%', height: '100%' } };

  const padding = `0 ${pixels('design.padding', design.padding ?? '0', 0, 100)}`;
  const height = `${collapsible ? 135 : minHeight}px`;
  return { collapsible, style: { width: '100%', height, padding } };
}

function pixels(name: string, value: string | number | undefined, min: number, max: number) {
  const count = Number(required(name, value?.toString()).replace(/px$/, ''));
  if (count >= min && count <= max) return `${count}px`;
  throw new WidgetError('InvalidParameterValue', `${name} must be from ${min}px to ${max}px.`);
}
