'use client';

import { useState } from 'react';
import { AddressBook, Wallet } from '@/components/amazon-pay/v1/choosers';
import { Consent } from '@/components/amazon-pay/v1/consent';
import { logOnly, Specimens } from '../specimens';

const listeners = { onReady: logOnly, onSelect: logOnly, onError: logOnly };

const LAYOUTS = [
  { displayMode: 'Read' },
  { design: { designMode: 'smartphoneCollapsible' } },
  {
    design: { designMode: 'smartphoneNonCollapsible', padding: '16px', size: { height: '228px' } },
  },
  { design: { size: { width: '280px', height: '240px' } } },
] as const;

export function OrderWidgets({ currency }: { currency: string }) {
  const [id, setId] = useState<string>();
  const others = id ? LAYOUTS.map((layout) => ({ id, ...layout, ...listeners })) : [];
  return (
    <>
      <Specimens
        title="AddressBook"
        about="The first makes an order reference, and the rest show that one. No callback carries an address."
        name="AddressBook"
        component={AddressBook}
        each={[{ onCreate: setId, ...listeners }, ...others]}
      />
      <Specimens
        title="Wallet"
        about="Amazon draws it again whenever the address changes."
        name="Wallet"
        component={Wallet}
        each={id ? [{ id, presentmentCurrency: currency, ...listeners }, ...others] : []}
      />
    </>
  );
}

export function AgreementWidgets() {
  const [id, setId] = useState<string>();
  return (
    <>
      <Specimens
        title="Wallet for a billing agreement"
        about="With no AddressBook beside it, the Wallet makes the object itself."
        name="Wallet"
        component={Wallet}
        each={[{ agreementType: 'BillingAgreement', onCreate: setId, ...listeners }]}
      />
      <Specimens
        title="Consent"
        about="A billing agreement cannot be confirmed until the buyer has ticked the box."
        name="Consent"
        component={Consent}
        each={id ? [{ billingAgreementId: id, onConsent: logOnly, onError: logOnly }] : []}
      />
    </>
  );
}
