import { WidgetError } from '../messages';
import { oneOf, required } from './options';

export interface Design {
  designMode?: string;
  size?: { width?: string | number; height?: string | number };
  padding?: string | number;
}

type Range = [least: number, most: number];

/** In pixels, as in Amazon's script, which brings a size into its range and does not refuse it. */
const RANGES = {
  Edit: { width: [280, 600], height: [228, 400] },
  Read: { width: [290, 600], height: [150, 400] },
  Consent: { width: [260, 600], height: [135, 150] },
} satisfies Record<string, Record<string, Range>>;

const modes = ['responsive', 'smartphoneCollapsible', 'smartphoneNonCollapsible'] as const;

/** How a widget's iframe is sized. */
export function readDesign({ designMode, size, padding }: Design, kind: keyof typeof RANGES) {
  const side = (name: 'width' | 'height') => pixels(name, size?.[name], RANGES[kind][name]);
  if (!designMode) {
    if (padding) throw invalid('design.padding needs a designMode.');
    return { collapsible: false, style: { width: side('width'), height: side('height') } };
  }

  const mode = oneOf('design.designMode', designMode, modes);
  if (size?.width) throw invalid('design.width cannot go with a designMode.');
  const collapsible = mode === 'smartphoneCollapsible';
  if (mode === 'responsive') return { collapsible, style: { width: '100%', height: '100%' } };

  const sides = pixels('padding', padding ?? '0', [0, Infinity]);
  const height = collapsible ? '135px' : side('height');
  return { collapsible, style: { width: '100%', height, padding: `0 ${sides}` } };
}

function pixels(name: string, value: string | number | undefined, [least, most]: Range) {
  const count = Number(required(`design.${name}`, value?.toString()).replace(/px$/i, ''));
  if (Number.isNaN(count)) throw invalid(`design.${name} must be in pixels.`);
  return `${Math.min(Math.max(count, least), most)}px`;
}

function invalid(message: string) {
  return new WidgetError('InvalidParameterValue', message);
}
