import { captureOnShipment, type Story } from '../story';
import { inEurope } from '../v1/stories';

export const stories: Story[] = [
  {
    id: 'pay-jet',
    chapter: 'flows',
    goods: ['physical'],
    quantity: 2,
    cards: ['3220'],
    needs: [inEurope, captureOnShipment],
    plot: ['authorized', 'ship-one', 'captured', 'ship', 'captured', 'refund', 'refunded'],
  },
];
