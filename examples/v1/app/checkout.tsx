'use client';

import { useState, useTransition } from 'react';
import {
  AddressBook,
  AmazonButton,
  useRedirectLogin,
  Wallet,
  type LoginResult,
  type WidgetError,
} from 'unofficial-amazon-pay/react';
import { placeOrder } from './actions';

const scope = 'profile payments:widget payments:shipping_address';

/** 1. The buyer signs in, and picks address and card in Amazon's frames. The page learns only an id. */
export function Checkout() {
  const [isSignedIn, setSignedIn] = useState(false);
  const [id, setId] = useState<string>();
  const [hasCard, setHasCard] = useState(false);
  const [problem, setProblem] = useState<string>();
  const [isPlacing, startPlacing] = useTransition();

  const onLogin = ({ ok }: LoginResult) => setSignedIn(ok);
  const onError = ({ code }: WidgetError) => setProblem(`Amazon Pay says: ${code}`);
  // Where the popup is blocked, the buyer signs in on Amazon's page and returns to this one.
  useRedirectLogin(onLogin);

  return (
    <>
      {isSignedIn ? (
        // A new address resets the Wallet.
        <AddressBook
          scope={scope}
          onCreate={setId}
          onSelect={() => setHasCard(false)}
          onError={onError}
        />
      ) : (
        <AmazonButton type="PwA" scope={scope} onLogin={onLogin} onError={onError} />
      )}
      {id && (
        <>
          <Wallet id={id} scope={scope} onSelect={() => setHasCard(true)} onError={onError} />
          <button
            disabled={!hasCard || isPlacing}
            onClick={() => startPlacing(() => placeOrder(id))}
          >
            Place order
          </button>
        </>
      )}
      {problem && <p role="alert">{problem}</p>}
    </>
  );
}
