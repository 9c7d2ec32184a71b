export interface Parcel {
  readonly grams: number;
}

export interface Chilled extends Parcel {
  readonly celsius: number;
}

export interface Fragile extends Parcel {
  readonly contents: string;
}
