// The two steps are right. But `selectorFor` never looks inside a state, so
// it has no reason to know about players and baskets, or to refuse the
// rest.
export interface Player {
  readonly tracks: readonly { title: string; seconds: number }[];
  readonly playing: number;
}

/** A selector reads again only when it is given a different state. */
export function selectorFor<State extends Player | { owner: string }>() {
  return <Value>(read: (state: State) => Value) => {
    let last: { state: State; value: Value } | undefined;
    return (state: State): Value => {
      if (last === undefined || last.state !== state) {
        last = { state, value: read(state) };
      }
      return last.value;
    };
  };
}

const select = selectorFor<Player>();

const title = select((player) => player.tracks[player.playing].title);
const minutes = select((player) => {
  let seconds = 0;
  for (const track of player.tracks) seconds += track.seconds;
  return seconds / 60;
});

export function display(player: Player): string {
  const length = minutes(player).toFixed();
  return `${title(player).toUpperCase()} (${length} min in all)`;
}
