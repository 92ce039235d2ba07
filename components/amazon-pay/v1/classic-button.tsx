'use client';

import { useWidget, type WidgetProps } from './use-widget';

const SIZES = {
  medium: { width: 126, height: 24 },
  large: { width: 151, height: 27 },
  'x-large': { width: 173, height: 27 },
};

interface ClassicButtonProps extends WidgetProps {
  /** The address of Amazon's button image, which ends in `/gp/widgets/button`. */
  imageUrl: string;
  /** The image's text alternative. */
  label: string;
  color?: 'orange' | 'tan';
  size?: keyof typeof SIZES;
  /** False for goods that need no address. The order then takes no AddressBook. */
  useAmazonAddressBook?: boolean;
  onSignIn: (orderReferenceId: string) => void;
}

/** The 2013 `Widgets.Button`. It predates Login with Amazon, and gives an order but no token. */
export function ClassicButton(props: ClassicButtonProps) {
  const { imageUrl, label, color = 'orange', size = 'medium', useAmazonAddressBook = true } = props;

  const identity = [imageUrl, label, color, size, useAmazonAddressBook];
  const ref = useWidget(props, identity, ({ payments, config, element, latest, onError }) => {
    const { sellerId } = config;

    // This widget draws nothing. It listens for clicks on an image that the page supplies.
    const image = new Image(SIZES[size].width, SIZES[size].height);
    image.src = `${imageUrl}?${new URLSearchParams({ sellerId, size, color })}`;
    image.alt = label;
    element.append(asButton(image));

    new payments.Widgets.Button({
      sellerId,
      useAmazonAddressBook,
      onSignIn: (order) => {
        const id = order?.getAmazonOrderReferenceId?.();
        if (id) latest()?.onSignIn(id);
      },
      onError,
    }).bind(element.id);
  });

  return <div ref={ref} className={props.className} style={SIZES[size]} />;
}

function asButton(image: HTMLImageElement): HTMLImageElement {
  image.role = 'button';
  image.tabIndex = 0;
  image.style.cursor = 'pointer';
  image.addEventListener('keydown', (event) => {
    if (event.key !== 'Enter' && event.key !== ' ') return;
    event.preventDefault();
    event.stopImmediatePropagation();
    image.click();
  });
  return image;
}
