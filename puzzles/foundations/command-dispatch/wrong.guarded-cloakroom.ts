// The cloakroom is safe, but only because it guards its own door. Every
// other customer of `dispatcher` can still send an uncertain kind with the
// input of just one.
type Protocol<P> = Record<keyof P, { input: unknown; reply: unknown }>;

export type Command<
  P extends Protocol<P>,
  Kinds extends keyof P = keyof P,
> = {
  [Kind in Kinds]: { kind: Kind; input: P[Kind]["input"] };
}[Kinds];

export type Handlers<P extends Protocol<P>> = {
  [Kind in keyof P]: (input: P[Kind]["input"]) => P[Kind]["reply"];
};

export function dispatcher<P extends Protocol<P>>(handlers: Handlers<P>) {
  return <Kind extends keyof P>(
    command: { kind: Kind; input: P[Kind]["input"] },
  ): P[Kind]["reply"] => handlers[command.kind](command.input);
}

export interface Cloakroom {
  leave: { input: string; reply: number };
  collect: { input: number; reply: string | undefined };
}

export function openCloakroom() {
  const pegs: (string | undefined)[] = [];
  const handlers: Handlers<Cloakroom> = {
    leave: (item) => pegs.push(item),
    collect: (ticket) => {
      const item = pegs[ticket - 1];
      if (item !== undefined) pegs[ticket - 1] = undefined;
      return item;
    },
  };
  const send = dispatcher(handlers);
  return <Kind extends keyof Cloakroom>(command: Command<Cloakroom, Kind>) =>
    send<Kind>(command);
}

export function thereAndBack(item: string): string | undefined {
  const send = openCloakroom();
  const ticket = send({ kind: "leave", input: item });
  return send({ kind: "collect", input: ticket });
}
