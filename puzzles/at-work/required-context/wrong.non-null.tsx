// The `!` removes `undefined` from the type and does nothing at run time. A
// component outside the provider still gets `undefined`, and fails later with
// a message that names no context. Test the value instead.
import { createContext, useContext, type ReactNode } from "react";

export function createRequiredContext<T>(name: string) {
  const Context = createContext<T | undefined>(undefined);
  Context.displayName = name;

  function Provider(props: { value: T; children: ReactNode }) {
    return <Context value={props.value}>{props.children}</Context>;
  }

  function useValue() {
    return useContext(Context)!;
  }

  return { Provider, useValue };
}

export const Account = createRequiredContext<{ email: string }>("Account");

export function SignedInAs() {
  const account = Account.useValue();
  return <p>Signed in as {account.email}</p>;
}
