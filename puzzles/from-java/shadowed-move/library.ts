export interface Move {
  readonly piece: "king" | "queen" | "rook" | "bishop" | "knight" | "pawn";
  readonly from: string;
  readonly to: string;
}

/** What the board needs in order to take moves back. */
export interface MoveStack {
  push: (move: Move) => void;
  pop: () => Move | undefined;
}

export class List<Item> {
  readonly #items: Item[] = [];

  append(item: Item): void {
    this.#items.push(item);
  }

  removeLast(): Item | undefined {
    return this.#items.pop();
  }
}
