export interface Seat {
  readonly place: string;
}

export interface PoweredSeat extends Seat {
  readonly sockets: number;
}

export interface DiningSeat extends Seat {
  readonly menu: string;
}

export interface FirstClassSeat extends PoweredSeat, DiningSeat {}
