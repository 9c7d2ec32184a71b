export interface Workflow<Input, Output> {
  execute(input: Input): Output;
}

/** The output of the gift-wrapping workflow, which most orders skip. */
export interface Wrapping {
  readonly giftTag: string;
}

/** The output of the payment workflow. */
export interface Payment {
  readonly receipt: string;
}

export interface DispatchInput {
  readonly receipt: string;
  readonly giftTag?: string;
}

/** Prints the label that lets a parcel leave the warehouse. */
export const dispatch: Workflow<DispatchInput, string> = {
  execute: ({ receipt, giftTag }) =>
    giftTag === undefined ? `Paid ${receipt}` : `Paid ${receipt}: ${giftTag}`,
};
