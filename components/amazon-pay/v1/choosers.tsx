'use client';

import { useState } from 'react';
import { fitDesign, reservedSpace } from './sizes';
import { useWidget, type WidgetProps } from './use-widget';
import type { Contract, Design, WidgetOptions } from './widgets-js';

interface ChooserProps extends WidgetProps {
  /**
   * The order reference or billing agreement to show. Without one the widget makes its own and
   * keeps it: passing that id back draws nothing again. To start afresh, change the `key`.
   */
  id?: string | null;
  agreementType?: 'OrderReference' | 'BillingAgreement';
  displayMode?: 'Edit' | 'Read';
  design?: Design;
  /** The scope that the buyer logged in with. Amazon's default is `payments:widget`. */
  scope?: string;
  onCreate?: (id: string) => void;
  onReady?: () => void;
  /** Carries no address or card. The server reads the choice from Amazon. */
  onSelect?: () => void;
}

type WalletProps = ChooserProps & { presentmentCurrency?: string };

/** A new address resets the Wallet, so wait for its `onSelect` again before taking the order. */
export function AddressBook(props: ChooserProps) {
  return <Chooser widget="AddressBook" {...props} />;
}

/** Beside an AddressBook, draw it once the id is known. Alone, it makes its own. */
export function Wallet(props: WalletProps) {
  return <Chooser widget="Wallet" {...props} />;
}

function Chooser(props: WalletProps & { widget: 'AddressBook' | 'Wallet' }) {
  const { widget, scope, presentmentCurrency, className } = props;
  const { displayMode = 'Edit', design = { designMode: 'responsive' } } = props;
  const forAgreement = props.agreementType === 'BillingAgreement';

  const [ownId, setOwnId] = useState<string>();
  const id = props.id ?? ownId;
  const givenId = id === ownId ? undefined : id;

  const identity = [givenId, forAgreement, displayMode, design, scope, presentmentCurrency];
  const ref = useWidget(props, identity, ({ payments, config, element, latest, onError }) => {
    // A new id arrives through the create callback, `onReady` or both. Report it once.
    let known = id;
    function noteId(contract?: Contract) {
      if (known || !latest()) return;
      known = forAgreement
        ? contract?.getAmazonBillingAgreementId?.()
        : contract?.getAmazonOrderReferenceId?.();
      if (!known) return;
      setOwnId(known);
      latest()?.onCreate?.(known);
    }

    const contract: Partial<WidgetOptions> = forAgreement
      ? {
          agreementType: 'BillingAgreement',
          ...(id ? { amazonBillingAgreementId: id } : { onBillingAgreementCreate: noteId }),
        }
      : { ...(id ? { amazonOrderReferenceId: id } : { onOrderReferenceCreate: noteId }) };

    new payments.Widgets[widget]({
      ...contract,
      sellerId: config.sellerId,
      scope,
      design: fitDesign(design, displayMode),
      displayMode,
      presentmentCurrency,
      [widget === 'Wallet' ? 'onPaymentSelect' : 'onAddressSelect']: () => latest()?.onSelect?.(),
      onReady: (ready) => {
        noteId(ready);
        latest()?.onReady?.();
      },
      onError,
    }).bind(element.id);
  });

  return <div ref={ref} className={className} style={reservedSpace(design, displayMode)} />;
}
