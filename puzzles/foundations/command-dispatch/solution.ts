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
    command: Command<P, Kind>,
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
  return dispatcher(handlers);
}

export function thereAndBack(item: string): string | undefined {
  const send = openCloakroom();
  const ticket = send({ kind: "leave", input: item });
  return send({ kind: "collect", input: ticket });
}
