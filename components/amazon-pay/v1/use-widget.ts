import { useDrawing } from '../use-drawing';
import { readWidgetError, type AmazonError, type WidgetError } from './errors';
import { useWidgetsConfig } from './provider';
import { loadWidgetsJs, type WidgetsConfig, type WidgetsJs } from './widgets-js';

export interface WidgetProps {
  onError?: (error: WidgetError) => void;
  className?: string;
}

type Tools<Props> = WidgetsJs & {
  config: WidgetsConfig;
  element: HTMLElement;
  latest: () => Props | undefined;
  onError: (error: AmazonError) => void;
};

/** `useDrawing` for anything that Widgets.js draws, with its errors sent to `props.onError`. */
export function useWidget<Props extends WidgetProps>(
  props: Props,
  identity: unknown[],
  draw: (tools: Tools<Props>) => void,
) {
  const config = useWidgetsConfig();

  return useDrawing({
    props,
    identity: [config, ...identity],
    load: () => loadWidgetsJs(config),
    draw: (script, element, latest) => {
      const onError = (error: AmazonError) => latest()?.onError?.(readWidgetError(error));
      draw({ ...script, config, element, latest, onError });
    },
    onFailure: (error) => props.onError?.({ code: 'ScriptNotLoaded', message: String(error) }),
  });
}
