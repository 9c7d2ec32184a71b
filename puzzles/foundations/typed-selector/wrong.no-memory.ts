// The types are just right, but the selectors have lost their memory on the
// way. Each now reads afresh every time, even when the state is the same.
export interface Player {
  readonly tracks: readonly { title: string; seconds: number }[];
  readonly playing: number;
}

/** A selector reads again only when it is given a different state. */
export function selectorFor<State>() {
  return <Value>(read: (state: State) => Value) => read;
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
