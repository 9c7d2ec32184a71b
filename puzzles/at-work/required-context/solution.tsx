import { createContext, useContext, type ReactNode } from "react";

export function createRequiredContext<T>(name: string) {
  const Context = createContext<T | undefined>(undefined);
  Context.displayName = name;

  function Provider(props: { value: T; children: ReactNode }) {
    return <Context value={props.value}>{props.children}</Context>;
  }

  function useValue(): T {
    const value = useContext(Context);
    if (value === undefined) {
      throw new Error(`${name} is read outside its provider`);
    }
    return value;
  }

  return { Provider, useValue };
}

export const Account = createRequiredContext<{ email: string }>("Account");

export function SignedInAs() {
  const account = Account.useValue();
  return <p>Signed in as {account.email}</p>;
}
