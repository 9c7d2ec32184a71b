import { receiverAt } from "./access";
import { isMisspelt } from "./plain-mistakes";
import type { Reason } from "./refusal";
import { isIndexedAccess, isMapped, openParameterIn } from "../../compiler/types";

export const openMembers: Reason = {
  codes: [2339],
  find(site) {
    const { checker, node, show } = site;
    const receiver = receiverAt(site);
    const parameter =
      receiver &&
      (isIndexedAccess(receiver) || isMapped(receiver)) &&
      openParameterIn(checker, receiver, node);
    if (!parameter || (isMapped(receiver) && receiver.getProperties().length > 0)) return undefined;
    if (isMisspelt(checker, node.getText(), receiver)) return undefined;
    return {
      why: `${show(receiver)} depends on ${show(parameter)}, which the caller chooses. Here it has only what every choice would give it, and that does not include ${show(node)}.`,
      waysOut: [
        "If the name is spelt right, add a constraint that promises this member.",
        "Narrow the value first.",
      ],
      concept: "constraints",
    };
  },
};
