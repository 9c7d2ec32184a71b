// The types are right, but there is one `seen` for all the selectors. The
// first to be given a new state records it, and the others then believe
// that nothing has changed, and give their old answers.
export interface Player {
  readonly tracks: readonly { title: string; seconds: number }[];
  readonly playing: number;
}

/** A selector reads again only when it is given a different state. */
export function selectorFor<State>() {
  let seen: State | undefined;
  return <Value>(read: (state: State) => Value) => {
    let last: { value: Value } | undefined;
    return (state: State): Value => {
      if (last === undefined || seen !== state) {
        seen = state;
        last = { value: read(state) };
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
